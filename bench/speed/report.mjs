// Turns the cells of rounds.mjs into tables and a chart.
import { SAME_WORK } from '../shared/contenders.mjs'
import { duration, fixed, geometricMean, median, table } from '../shared/format.mjs'
import { compare, middleHalf } from '../shared/ratios.mjs'
import { workloads } from '../shared/workloads.mjs'
import { chart } from './chart.mjs'

const VALID = ['decode', 'encode']
const READ = ['explain', 'explainAll']

const indexesOf = (tasks) =>
  [...workloads.keys()].filter((index) => tasks.includes(workloads[index].task))
const section = (heading, header, rows) =>
  rows.length ? [`### ${heading}\n\n${table(header, rows)}`] : []

const comparisonsOf = (contenders, cells) =>
  contenders.flatMap(({ name, against = [], generates }) =>
    against.flatMap((group) => {
      const rivals = group.filter((rival) => cells[rival])
      const rows = [...workloads.keys()].flatMap((index) => {
        const row = compare(cells, name, rivals, index)
        if (!row) return []
        const hasLimit = generates && row.notes.length > 0
        return {
          ...row,
          toLimit: hasLimit ? compare(cells, name, [SAME_WORK], index)?.ratio : undefined,
        }
      })
      return rows.length ? { name, rivals: rivals.join('; '), rows } : []
    }),
  )

const meanAndWorst = (rows, tasks) => {
  const ratios = rows
    .filter(({ index }) => tasks.includes(workloads[index].task))
    .map(({ ratio }) => ratio)
  return ratios.length ? [geometricMean(ratios), Math.min(...ratios)].map(fixed) : ['', '']
}

export const headline = (contenders, cells) =>
  section(
    'Times as fast',
    [
      '',
      'against the fastest of',
      'valid: mean',
      'valid: worst',
      'message read: mean',
      'message read: worst',
    ],
    comparisonsOf(contenders, cells).map(({ name, rivals, rows }) => [
      name,
      rivals,
      ...meanAndWorst(rows, VALID),
      ...meanAndWorst(rows, READ),
    ]),
  )

export const ratiosByRow = (contenders, cells) =>
  comparisonsOf(contenders, cells).flatMap(({ name, rivals, rows }) =>
    section(
      `${name}, against the fastest of ${rivals}`,
      [
        '',
        'fastest',
        'times as fast',
        'middle half of rounds',
        'which does less',
        `and against ${SAME_WORK}`,
      ],
      rows.map(({ index, rival, ratio, ratios, notes, toLimit }) => [
        workloads[index].title,
        rival,
        fixed(ratio),
        middleHalf(ratios),
        notes.join(', '),
        fixed(toLimit),
      ]),
    ),
  )

const timesTable = (cells, heading, tasks) => {
  const indexes = indexesOf(tasks).filter((index) => Object.values(cells).some((row) => row[index]))
  const show = (cell) =>
    cell ? duration(median(cell.times)) + (cell.notes.length ? ' †' : '') : ''
  return section(
    heading,
    ['', ...indexes.map((index) => workloads[index].title)],
    Object.entries(cells)
      .filter(([, row]) => indexes.some((index) => row[index]))
      .map(([name, row]) => [name, ...indexes.map((index) => show(row[index]))]),
  )
}

const lessWork = (cells) =>
  section(
    '† Less work, as observed',
    ['', 'what', 'where'],
    Object.entries(cells).flatMap(([name, row]) =>
      [...new Set(row.flatMap(({ notes }) => notes))].map((note) => [
        name,
        note,
        workloads
          .filter((_, index) => row[index]?.notes.includes(note))
          .map(({ title }) => title)
          .join('; '),
      ]),
    ),
  )

export const times = (cells) => [
  ...timesTable(cells, 'Valid input', VALID),
  ...lessWork(cells),
  ...timesTable(cells, 'Rejections, with the message unread and read', ['reject', ...READ]),
  ...timesTable(cells, '`is`', ['is', 'isNot']),
  ...timesTable(cells, 'Defining, and the first decodes', ['build', 'define', 'few']),
]

/** Only the workloads that every decoder can do are drawn, so that the bars are of the same work. */
export const speedChart = (contenders, cells) => {
  const decoding = indexesOf(['decode'])
  const drawn = contenders.filter(({ name }) => cells[name][decoding[0]])
  const shared = decoding.filter((index) => drawn.every(({ name }) => cells[name][index]))
  const handsBack = (name) =>
    shared.some((index) => cells[name][index].notes.some((note) => note.startsWith('hands back')))
  const bars = (generates) =>
    drawn
      .filter((one) => Boolean(one.generates) === generates)
      .map(({ name }) => ({
        name: handsBack(name) ? `${name} †` : name,
        value: geometricMean(shared.map((index) => compare(cells, name, ['valibot'], index).ratio)),
        isOurs: name.startsWith('fp-decode'),
      }))
  return chart(
    `Speed on valid input, relative to valibot (geometric mean of ${shared.length} workloads)`,
    [
      { heading: 'Without generated code († hands back some of its input)', bars: bars(false) },
      { heading: 'With generated code, and the limits', bars: bars(true) },
    ],
  )
}
