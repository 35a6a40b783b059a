import 'fp-decode/auto'
import './page.mjs'
