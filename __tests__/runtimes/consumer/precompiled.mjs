import './orders.generated.mjs'
import { checkOrders } from './check-orders.mjs'

console.log(JSON.stringify({ generated: checkOrders() }))
