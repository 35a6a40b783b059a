import 'fp-decode/auto'
import { checkOrders } from './check-orders.mjs'

export default {
  test: () => console.log(JSON.stringify({ generated: checkOrders(5000) })),
}
