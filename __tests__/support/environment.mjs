import vm from 'node:vm'
import { TestEnvironment } from 'jest-environment-node'

/**
 * Jest's Node environment, with an ordinary global object. Jest's own is a proxy, which makes every
 * use of `Object` or `Math` a call out of the sandbox, and the seeded properties several times slower.
 */
export default class extends TestEnvironment {
  constructor(...args) {
    // There is no option for this, and the context is made in the constructor.
    const { createContext } = vm
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY)
    try {
      super(...args)
    } finally {
      vm.createContext = createContext
    }
  }
}
