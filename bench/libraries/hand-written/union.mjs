import { number, object, refuse, string } from './checks.mjs'

export const union = (x) => {
  switch (object(x).type) {
    case 'event.a':
      return { type: x.type, at: number(x.at), a: string(x.a) }
    case 'event.b':
      return { type: x.type, at: number(x.at), b: string(x.b) }
    case 'event.c':
      return { type: x.type, at: number(x.at), c: string(x.c) }
    case 'event.d':
      return { type: x.type, at: number(x.at), d: string(x.d) }
    case 'event.e':
      return { type: x.type, at: number(x.at), e: string(x.e) }
    case 'event.f':
      return { type: x.type, at: number(x.at), f: string(x.f) }
    case 'event.g':
      return { type: x.type, at: number(x.at), g: string(x.g) }
    case 'event.h':
      return { type: x.type, at: number(x.at), h: string(x.h) }
    case 'event.i':
      return { type: x.type, at: number(x.at), i: string(x.i) }
    case 'event.j':
      return { type: x.type, at: number(x.at), j: string(x.j) }
    case 'event.k':
      return { type: x.type, at: number(x.at), k: string(x.k) }
    case 'event.l':
      return { type: x.type, at: number(x.at), l: string(x.l) }
    case 'event.m':
      return { type: x.type, at: number(x.at), m: string(x.m) }
    case 'event.n':
      return { type: x.type, at: number(x.at), n: string(x.n) }
    case 'event.o':
      return { type: x.type, at: number(x.at), o: string(x.o) }
    case 'event.p':
      return { type: x.type, at: number(x.at), p: string(x.p) }
    case 'event.q':
      return { type: x.type, at: number(x.at), q: string(x.q) }
    case 'event.r':
      return { type: x.type, at: number(x.at), r: string(x.r) }
    case 'event.s':
      return { type: x.type, at: number(x.at), s: string(x.s) }
    case 'event.t':
      return { type: x.type, at: number(x.at), t: string(x.t) }
    case 'event.u':
      return { type: x.type, at: number(x.at), u: string(x.u) }
    case 'event.v':
      return { type: x.type, at: number(x.at), v: string(x.v) }
    case 'event.w':
      return { type: x.type, at: number(x.at), w: string(x.w) }
    case 'event.x':
      return { type: x.type, at: number(x.at), x: string(x.x) }
    case 'event.y':
      return { type: x.type, at: number(x.at), y: string(x.y) }
    default:
      return refuse()
  }
}
