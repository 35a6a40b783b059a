import type { Context, Description, FlatMap, Node } from '../node/description.js'
import { hasSecrets } from './places.js'

// What a `flatMap` chooses is in no description, so only a decode can find out that it has a secret.

export interface SecretsContext extends Context {
  /** The `flatMap`s that have chosen a decoder with a secret. */
  carriers?: Set<Description>
}

export const noteChosen = (context: SecretsContext, flatMap: FlatMap, chosen: Node): void => {
  if (chosen.conceal && hasSecrets(chosen, context.carriers)) {
    ;(context.carriers ??= new Set()).add(flatMap)
  }
}
