import { checkCompiled, checkPlain } from './checks.mjs'

checkPlain()
console.log(JSON.stringify({ generated: checkCompiled() }))
