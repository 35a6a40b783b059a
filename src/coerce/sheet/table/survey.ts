import type { Node } from '../../../core/node/description.js'
import { getOrCreate } from '../../../core/util/cache.js'
import { declaredKeys } from '../../definition/declared-keys.js'
import { splitAtCommas } from '../../sent/commas.js'
import type { Surroundings } from '../../steps/surroundings.js'
import { type DateOrder, orderAmong } from '../notation/dates.js'
import { type DecimalMark, markAmong } from '../notation/numbers.js'
import type { Layout } from './layout.js'

type Column = Pick<Surroundings, 'field' | 'isInList'>

/** What the cells of each column settle. A column is gone through once, when a cell first asks. */
export class Survey {
  private readonly marks = new Map<string, DecimalMark | undefined>()
  private readonly orders = new Map<string, DateOrder | undefined>()

  constructor(
    private readonly layout: Layout,
    private readonly decoder: Node,
  ) {}

  markOf(column: Column): DecimalMark | undefined {
    return getOrCreate(this.marks, nameOf(column), () => markAmong(this.textsIn(column)))
  }

  orderOf(column: Column): DateOrder | undefined {
    return getOrCreate(this.orders, nameOf(column), () => orderAmong(this.textsIn(column)))
  }

  /** The columns of a record, or of an object's rest, have one decoder, and so count as one column. */
  private includes(field: Column['field']): (index: number) => boolean {
    const { columns } = this.layout
    if (field === undefined) {
      const declared = declaredKeys(this.decoder)
      return (index) => !declared.has(columns.keyOf(index, this.decoder))
    }
    const own = columns.columnOf(String(field), this.decoder)
    return (index) => index === own
  }

  private textsIn({ field, isInList }: Column): string[] {
    const isIncluded = this.includes(field)
    const texts = this.layout.rows.flatMap(({ cells }) =>
      cells.filter((cell, index): cell is string => isIncluded(index) && typeof cell === 'string'),
    )
    return isInList ? texts.flatMap((text) => splitAtCommas(text).map((item) => item ?? '')) : texts
  }
}

const nameOf = ({ field, isInList }: Column): string =>
  `${isInList ? 'items' : 'cells'}${field === undefined ? '' : ` of ${field}`}`
