/* global location */
import { checkOrders } from './check-orders.mjs'
import { checkCompiled, checkPlain } from './checks.mjs'
import { report } from './report.mjs'

report(() => {
  checkPlain()
  return location.pathname === '/compile' ? checkCompiled() : checkOrders(5000)
})
