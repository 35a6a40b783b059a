import { isDate } from '../shared.mjs'
import { array, number, object, refuse, string } from './checks.mjs'

/** An address that is sure to parse, so that `URL` is only asked about the rest. */
const USUAL_URL = /^https?:\/\/(?:(?!xn--)[a-z\d-]+\.)+[a-z]+(?:[/?#][!-~]*)?$/
const HTTP_URL = /^https?:\/\/\S+$/i

const url = (x) =>
  USUAL_URL.test(string(x)) || (HTTP_URL.test(x) && URL.canParse(x)) ? x : refuse()
const date = (x) => (isDate(x) ? x : refuse())
const text = (x, max) => (string(x).length >= 1 && x.length <= max ? x : refuse())
const between = (x, min, max) => (typeof x === 'number' && x >= min && x <= max ? x : refuse())
const tag = (x) => text(x, 24)

const image = (x) => ({
  id: number(object(x).id),
  takenAt: date(x.takenAt),
  caption: text(x.caption, 120),
  format: x.format === 'avif' || x.format === 'jpeg' || x.format === 'png' ? x.format : refuse(),
  bytes: number(x.bytes),
  url: url(x.url),
})

const rating = (x) => ({
  id: number(object(x).id),
  stars: between(x.stars, 1, 5),
  headline: text(x.headline, 80),
  comment: text(x.comment, 2000),
  images: array(x.images).map(image),
})

export const productDoing =
  ({ nullable }) =>
  (x) => ({
    id: number(object(x).id),
    listedAt: date(x.listedAt),
    name: text(x.name, 120),
    maker: text(x.maker, 40),
    summary: text(x.summary, 600),
    price: between(x.price, 1, 50_000),
    percentOff: nullable(x.percentOff === null ? null : between(x.percentOff, 1, 90)),
    stock: between(x.stock, 0, 999),
    tags: array(x.tags).map(tag),
    images: array(x.images).map(image),
    ratings: array(x.ratings).map(rating),
  })
