import './orders.generated.mjs'
import './page.mjs'
