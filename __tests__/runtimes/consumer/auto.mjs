import 'fp-decode/auto'
import { checkOrders } from './check-orders.mjs'

console.log(JSON.stringify({ generated: checkOrders(5000) }))
