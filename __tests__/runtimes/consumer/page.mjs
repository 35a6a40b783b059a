/* global document, location */
import { checkCompiled, checkPlain } from './checks.mjs'

let violations = 0
document.addEventListener('securitypolicyviolation', () => violations++)

const outcome = {}
try {
  checkPlain()
  if (location.pathname.includes('compile')) outcome.generated = checkCompiled()
} catch (error) {
  outcome.error = String(error)
}

// Violations are reported in tasks of their own.
setTimeout(() => {
  const body = JSON.stringify({ ...outcome, violated: violations > 0 })
  fetch('/outcome', { method: 'POST', body })
}, 500)
