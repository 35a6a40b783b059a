import type * as D from 'fp-decode'
import type { FormName } from '../support/random/forms.js'
import { build, type Maker, type Recipe, uses } from '../support/random/recipe.js'
import { show } from '../support/show.js'
import type { Build } from './builds.js'

// Whether what a release's encoder wrote is read by another member or branch than the one that wrote
// it. This is worked out from the recipe, by listening in on that encoder wherever it has a choice.

type Any = D.Decoder<unknown>

const UNIONS: FormName[] = ['oneOf', 'alt']

/** These read null or an absent key in a branch of their own. */
const ABSENCES: FormName[] = ['nullable', 'optional', 'nullish', 'withDefault', 'getOrElse']

const CHOICES: FormName[] = [...UNIONS, ...ABSENCES, 'fallbackTo7', 'partial']

const presentKeys = (value: unknown) =>
  Object.values(value as object).filter((part) => part !== undefined).length

/** Whether each member of an `allOf` accepts the input, even if their results conflict. */
const isReadByAll = (allOf: Any, input: unknown) => {
  const result = allOf(input)
  return result._tag === 'Right' || result.left.issues.every(({ code }) => code === 'conflict')
}

export const isMisread = ({ library }: Build, root: Recipe, rootValue: unknown) => {
  let isFound = false

  const listening = (decoder: Any, listen: (value: unknown, output: unknown) => void): Any => {
    let encode: ((value: unknown) => unknown) | undefined
    return library.withEncoder((value) => {
      const output = (encode ??= library.toEncoder(decoder))(value)
      listen(value, output)
      return output
    })(decoder)
  }

  const union: Maker = (_, members, make) => {
    const written = members.map(() => new Set<string>())
    const heard = members.map((member, at) =>
      listening(member, (value, output) => written[at].add(show([value, output]))),
    )
    return listening(make(heard), (value, output) => {
      const reader = members.findIndex((member) => member.is(output))
      if (reader >= 0 && !written[reader].has(show([value, output]))) isFound = true
    })
  }

  const maker: Maker = (recipe, parts, make) => {
    const { name } = recipe
    if (UNIONS.includes(name)) return union(recipe, parts, make)
    const decoder = make(parts)
    const changesWhere = (isOtherBranch: (output: unknown, value: unknown) => boolean) =>
      listening(decoder, (value, output) => {
        if (!isOtherBranch(output, value)) return
        const back = decoder(output)
        if (back._tag === 'Left' || show(back.right) !== show(value)) isFound = true
      })
    if (ABSENCES.includes(name)) {
      return changesWhere((output) => output === undefined || (output === null && decoder.is(null)))
    }
    if (name === 'fallbackTo7') return changesWhere((output) => !parts[0].is(output))
    if (name === 'partial')
      return changesWhere((output, value) => presentKeys(output) < presentKeys(value))
    // A member's choice is also swayed by the keys that the other members write.
    if (name === 'allOf' && uses(recipe, ...CHOICES)) {
      return changesWhere((output) => isReadByAll(decoder, output))
    }
    return decoder
  }

  library.toEncoder(build(library, root, undefined, maker))(rootValue)
  return isFound
}
