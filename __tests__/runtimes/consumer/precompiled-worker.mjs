import './orders.generated.mjs'
import { checkOrders } from './check-orders.mjs'

export default {
  test: () => console.log(JSON.stringify({ generated: checkOrders() })),
}
