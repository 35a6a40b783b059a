import {
  literal,
  nodesOf,
  object,
  type Recipe,
  recipe,
  uses,
  withoutSensitive,
} from '../../support/random/recipe.js'
import { show } from '../../support/show.js'
import { type Correction, distinct, isCorrected } from '../comparison.js'
import { type Decoding, decodings, type Outcome } from '../decodings.js'
import { allOfsWith, changed, hasJsonVariable, isPartOf } from './parts.js'

const issuesOf = (outcome: Outcome) => (outcome.kind === 'left' ? outcome.issues : [])

/** Such a list may lack any issue. */
const isCut = (outcome: Outcome) => issuesOf(outcome).length === 100

const hasConflict = (outcome: Outcome) => issuesOf(outcome).some(({ code }) => code === 'conflict')

/** Whether something goes on from the failure of one of these, so that no outcome shows it. */
const isRecovered = (root: Recipe, parts: Recipe[]) =>
  nodesOf(root).some(
    (node) =>
      ['oneOf', 'alt', 'withFallback', 'fallbackTo7', 'attempt'].includes(node.name) &&
      (uses(node, 'self') ? parts.length > 0 : nodesOf(node).some((one) => parts.includes(one))),
  )

const losesConflict = ({ recipe, before }: Decoding, allOfs: Recipe[]) =>
  allOfs.length > 0 && (hasConflict(before) || isRecovered(recipe, allOfs))

const passesKeys = ({ name }: Recipe) => name === 'loose' || name === 'unknown'

/** Whether two texts are the same, where the first may have hidden keys. */
const isSameButHidden = (hiding: string, frank: string) => {
  const pattern = hiding
    .split(/'\(hidden\)'|\\*"\(hidden\)\\*"/)
    .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
  return new RegExp(`^${pattern.join('.+?')}$`, 's').test(frank)
}

/** Whether the build only drops repeats, which `once` takes out. */
const dropsRepeats = ({ before, after }: Decoding, once: (part: unknown) => unknown) =>
  show(after).length < show(before).length &&
  show(changed(before, once)) === show(changed(after, once))

/** For an outcome, and for the summary of an error that `attempt` or `withFallback` puts in a value. */
const withEachIssueOnce = (part: unknown) => {
  if (typeof part === 'string' && /^\[\["[a-z_]+".*\]\]$/s.test(part)) {
    return JSON.stringify(distinct(JSON.parse(part)))
  }
  const outcome = part as Outcome | undefined
  if (outcome?.kind !== 'left') return part
  // Of a key that holds `undefined`, an object says `missing` where a record names the type.
  const named = outcome.issues
    .filter(({ code }) => code !== 'missing')
    .map(({ path }) => show(path))
  const issues = outcome.issues.filter(
    ({ code, path }) => code !== 'missing' || !named.includes(show(path)),
  )
  return { ...outcome, issues: distinct(issues) }
}

/** Whether a list that was cut now goes on further, as its repeats are gone. */
const makesRoom = ({ before, after }: Decoding) => {
  const [had, has] = [before, after].map((outcome) =>
    issuesOf(withEachIssueOnce(outcome) as Outcome),
  )
  return isCut(before) && show(had) === show(has.slice(0, had.length))
}

const withEachDateOnce = (part: unknown) =>
  part instanceof Set && [...part].some((item) => item instanceof Date)
    ? new Set(distinct([...part]))
    : part

const hasTag = (input: unknown) => /_tag/.test(show(input))

const [string, number] = [recipe('string'), recipe('number')]

/** The wrong results of the releases. Nothing else may differ from them. */
export const corrections: readonly Correction<Decoding>[] = [
  {
    name: 'a declared field beats a key that is only passed through',
    why: "A loose member's raw value conflicted with the decoded one, or brought dropped keys back.",
    releases: ['5e56ed3'],
    example: {
      recipe: recipe('allOf', recipe('loose', object([])), object([['a', recipe('dateFromIso')]])),
      input: { a: '2024-02-29' },
    },
    covers: (found) => {
      const { before, after } = found
      const allOfs = allOfsWith(found.recipe, passesKeys)
      const dropsKeys =
        before.kind === 'right' && after.kind === 'right' && isPartOf(after.value, before.value)
      return losesConflict(found, allOfs) || (allOfs.length > 0 && dropsKeys)
    },
  },
  {
    name: 'data that looks like an Option is data',
    why: 'An object with the fields of a None or a Some conflicted with any other.',
    releases: ['5e56ed3'],
    example: {
      recipe: recipe('allOf', object([['a', string]]), object([['_tag', literal('None')]])),
      input: { a: '', _tag: 'None' },
    },
    covers: (found) =>
      losesConflict(
        found,
        allOfsWith(found.recipe, ({ name, keys }) => name === 'option' || !!keys?.includes('_tag')),
      ),
  },
  {
    name: 'allOf of objects reports as one object does',
    why: 'Its issues came member by member, some of them twice, and a conflict only when alone.',
    releases: ['5e56ed3'],
    example: {
      recipe: recipe('allOf', recipe('strict', object([['a', string]])), object([['b', number]])),
      input: { a: '', c: 1 },
    },
    covers: ({ recipe, before, after }) => {
      const allOfs = allOfsWith(recipe, ({ name }) => name === 'object')
      const [had, has] = [before, after].map((outcome) => new Set(issuesOf(outcome).map(show)))
      // Like any other refusal of an absent key, a conflict there is reported as missing.
      const isConflict = (issue: string) => /'(conflict|missing)'/.test(issue)
      const isReordered =
        had.size > 0 &&
        has.size > 0 &&
        (isCut(after) || [...had].every((one) => has.has(one) || one.includes("'conflict'"))) &&
        (isCut(before) || [...has].every((one) => had.has(one) || isConflict(one)))
      // Which member a union reports, and what a fallback is told, depend on the list of issues.
      const isToldApart =
        (before.kind === 'left' && after.kind === 'left') || uses(recipe, 'withFallback', 'attempt')
      return (allOfs.length > 0 && isReordered) || (isToldApart && isRecovered(recipe, allOfs))
    },
  },
  {
    name: 'sensitive hides, and changes nothing else',
    why: 'It left keys of a secret in paths, hid declared ones, and changed what a union reported.',
    releases: ['5e56ed3'],
    example: {
      recipe: recipe(
        'oneOf',
        object([['a', recipe('record', number)]]),
        object([['a', recipe('sensitive', string)]]),
      ),
      input: { a: { hunter2: '' } },
    },
    covers: ({ release, recipe, input, mode, after }) => {
      if (!uses(recipe, 'sensitive')) return false
      const frank = decodings(
        release,
        withoutSensitive(recipe),
      )(input).find((one) => one.mode === mode)!
      const isSettled = show(frank.before) === show(frank.after) || isCorrected(corrections, frank)
      return isSettled && isSameButHidden(show(after), show(frank.after))
    },
  },
  {
    name: 'members of an allOf with the same complaint report it once',
    why: 'Each of them reported it.',
    releases: ['5e56ed3', 'b9ff645'],
    example: {
      recipe: recipe('allOf', object([['a', literal('x')]]), object([['a', literal('x')]])),
      input: { a: 'y' },
    },
    covers: (found) => {
      const { release, recipe, input, before, after } = found
      // Repeats may look unlike each other where only one of them has a hidden key.
      const frank = () => decodings(release, withoutSensitive(recipe))(input)
      const isShorter = show(after).length < show(before).length
      return (
        uses(recipe, 'allOf') &&
        (dropsRepeats(found, withEachIssueOnce) ||
          makesRoom(found) ||
          (isShorter && frank().every((one) => dropsRepeats(one, withEachIssueOnce))))
      )
    },
  },
  {
    name: 'a record with the tag of an Option is data',
    why: 'In an allOf, it was taken for a None or a Some, and conflicted with the other results.',
    releases: ['b9ff645'],
    example: {
      recipe: recipe('allOf', recipe('record', string), recipe('optionalKey', string)),
      input: { _tag: 'None' },
    },
    covers: (found) =>
      hasTag(found.input) &&
      losesConflict(
        found,
        allOfsWith(found.recipe, (part) => part.name === 'record' || passesKeys(part)),
      ),
  },
  {
    name: 'deepPartial makes the fields of an object with the tag of an Either optional',
    why: 'The object was taken for a Left or a Right, and left as it was.',
    releases: ['b9ff645'],
    example: {
      recipe: recipe(
        'deepPartial',
        object([
          ['_tag', literal('Left')],
          ['steps', number],
        ]),
      ),
      input: { _tag: 'Left' },
    },
    covers: ({ recipe, before }) =>
      uses(recipe, 'deepPartial') &&
      nodesOf(recipe).some(({ keys }) => keys?.includes('_tag')) &&
      issuesOf(before).some(({ code }) => code === 'missing'),
  },
  {
    name: 'one date twice is one item of a Set',
    why: 'The two Dates were compared by identity, so both were kept.',
    releases: ['5e56ed3', 'b9ff645'],
    example: {
      recipe: recipe('setFromArray', recipe('dateFromIso')),
      input: ['2024-02-29', '2024-02-29'],
    },
    covers: (found) => dropsRepeats(found, withEachDateOnce),
  },
  {
    name: 'a variable that is a JSON array is not split at its commas',
    why: 'Its items kept their brackets and quotes. An encoder wrote such a text only for such items.',
    releases: ['b9ff645'],
    example: {
      recipe: recipe('fromEnv', object([['a', recipe('array', string)]])),
      input: { a: '["a","b"]' },
    },
    covers: ({ recipe, input }) => hasJsonVariable(recipe, input),
  },
]
