// `fp-decode/auto` under the `edge-light` condition, where no code can be generated.

export {}
