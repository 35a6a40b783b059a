import { checkCompiled, checkPlain } from './checks.mjs'

// workerd allows generated code only while a worker starts, and this runs after that.
export default {
  test() {
    checkPlain()
    console.log(JSON.stringify({ generated: checkCompiled() }))
  },
}
