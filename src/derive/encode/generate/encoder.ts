import { buildObject } from '../../../codegen/compile/source/object-literal.js'
import type { ArrayOf, Node, ObjectOf } from '../../../core/node/description.js'
import { restNodeOf } from '../../../core/questions/rest.js'
import { wrappedPart } from '../../../core/questions/wrappers.js'
import { withoutUndefined } from '../../../core/util/properties.js'
import { takenKeys } from '../../../decoders/object/rest.js'
import { mightAcceptUndefined } from '../../../decoders/union/alternatives.js'
import { atItems, atKey, type Place } from '../../shared/place.js'
import { planDispatch } from '../dispatch.js'
import { optionalFieldEncoder } from '../encoder/absence.js'
import { LEVELS_ON_STACK } from '../encoder/recursion.js'
import { type Derive, type Encode, standalone } from '../encoder/scope.js'
import { type ReaderUnit, readField, writeDispatch } from './reader-unit.js'

/**
 * The body of a generated encoder. It calls the plain encoder for what needs a trial, for what is an
 * error, and for the deep levels of a recursion. The `state` of its functions is their depth.
 */
export const writeEncoder = (unit: ReaderUnit, root: Node, derive: Derive): string => {
  const callPlain = (encode: Encode, argument: string): string =>
    `${unit.constant(standalone(encode))}(${argument})`

  const writeRest = (own: ObjectOf, place: Place): string => {
    const rest = restNodeOf(own)
    if (!rest) return ''
    return `for (var key of Object.keys(value)) if (!${unit.constant(takenKeys(own))}.has(key))
      write(output, key, ${encode(rest, 'value[key]', atItems(place))});`
  }

  const writeArray = (own: ArrayOf, place: Place, plain: () => string): string => {
    const items = own.items.map((item, at) => encode(item, `value[${at}]`, atKey(place, at)))
    const rest = restNodeOf(own)
    if (!rest) return `return [${items.join(', ')}];`
    return `if (!isArray(value) || value.length < ${items.length}) return ${plain()};
      var length = value.length, output = ${items.length > 0 ? `[${items.join(', ')}]` : 'new Array(length)'};
      for (var at = ${items.length}; at < length; at++) output[at] = ${encode(rest, 'value[at]', atItems(place))};
      return output;`
  }

  const writeObject = (own: ObjectOf, place: Place): string => {
    const fields = own.fields.map(({ key, name, node, optional }, index) => {
      const [value, at] = [`field${index}`, atKey(place, key)]
      const statements = optional
        ? `var given = ${readField(name)}, ${value} = given;
          if (given !== undefined && (${value} = ${encode(node, 'given', at)}) === undefined)
            ${value} = ${callPlain(optionalFieldEncoder(node, at, derive), 'given')};`
        : `var ${value} = ${readField(name, false)}; ${value} = ${encode(node, value, at)};`
      const mayBeAbsent = optional || mightAcceptUndefined(node)
      return { key, value, presence: mayBeAbsent ? value : undefined, statements }
    })
    // A key that can't be absent is undefined only in a value of the wrong type. It is left out then too.
    const lacks = fields.flatMap(({ value, presence }) =>
      presence ? [] : `${value} === undefined`,
    )
    return `${fields.map(({ statements }) => statements).join('\n')}
      var output;
      ${buildObject('output', fields)}
      if (${lacks.join(' || ') || 'false'}) output = ${unit.constant(withoutUndefined)}(output);
      ${writeRest(own, place)}
      return output;`
  }

  /** An expression that evaluates `argument` once. */
  const encode = (node: Node, argument: string, place: Place): string => {
    const { description: own, metadata } = node
    const plain = (given: string): string => callPlain(derive(node, place), given)
    const call = (writeBody: () => string): string => unit.call(node, argument, writeBody)
    if (metadata?.overrides?.encode || metadata?.overrides?.eq || metadata?.original)
      return plain(argument)
    switch (own.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'unknown':
      case 'literal':
      case 'keepInput':
        return argument
      case 'check':
      case 'reword':
      case 'sensitive':
        return encode(own.inner, argument, place)
      case 'map':
      case 'parse':
        return encode(own.inner, `${unit.constant(own.from)}(${argument})`, place)
      case 'option':
        return call(
          () => `if (value._tag === "None") return ${own.absent[0]};
          var encoded = ${encode(own.inner, 'value.value', place)};
          return encoded === undefined || encoded === ${own.absent[0]} ? ${plain('value')} : encoded;`,
        )
      case 'array':
        return call(() => writeArray(own, place, () => plain('value')))
      case 'record':
        if (own.key) return plain(argument)
        return call(
          () => `var output = {};
          for (var key of Object.keys(value)) write(output, key, ${encode(own.value, 'value[key]', atItems(place))});
          return output;`,
        )
      case 'object':
        return call(() => writeObject(own, place))
      case 'union': {
        const only = wrappedPart(own)
        if (only) return encode(only, argument, place)
        const plan = planDispatch(own)
        if (!plan) return plain(argument)
        return call(
          () => `${writeDispatch(plan, (index) => encode(own.members[index]!, 'value', place))}
          return ${plain('value')};`,
        )
      }
      case 'lazy': {
        const target = unit.targetOf(own)
        if (!target) return plain(argument)
        return call(
          () =>
            `return ++state > ${LEVELS_ON_STACK} ? ${plain('value')} : ${encode(target, 'value', place)};`,
        )
      }
      case 'fallback':
        return own.skip ? encode(own.inner, argument, place) : plain(argument)
      case 'function':
      case 'flatMap':
      case 'getOrElse':
      case 'compose':
      case 'default':
      case 'intersection':
        return plain(argument)
    }
  }
  return `state = 0; return ${encode(root, 'value', '')};`
}
