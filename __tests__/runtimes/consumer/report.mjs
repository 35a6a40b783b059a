/* global document */

/** Runs a page's check, and posts what it gave, with whether the policy was violated. */
export const report = (check) => {
  let violated = false
  document.addEventListener('securitypolicyviolation', () => (violated = true))

  const outcome = {}
  try {
    outcome.generated = check()
  } catch (error) {
    outcome.error = String(error)
  }

  // Violations are reported in tasks of their own.
  setTimeout(() => {
    fetch('/outcome', { method: 'POST', body: JSON.stringify({ ...outcome, violated }) })
  }, 500)
}
