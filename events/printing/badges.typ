// Draws the sheets of events/printing/jobs.py. Users' text arrives as JSON, and so stays text.
#let job = json(bytes(sys.inputs.job))
// Typst hashes all that a function captures, for each badge. So none of them captures `job`.
#let (designs, black_only: black-only) = job
#let (W, H) = job.face.map(length => length * 1mm)
#let tall = H > W
#let u = calc.min(W, H) / 100 // every length scales with the badge
#let edge = calc.max(3.5mm, 6 * u) // printers drift, and few reach the paper's edge
#let inner = W - 2 * edge
#let (ink, grey) = if black-only { (black, black) } else { (rgb("#111827"), rgb("#4b5563")) }
#let side = if tall { center } else { left }

#set document(title: job.title)
#set page(width: job.page.at(0) * 1mm, height: job.page.at(1) * 1mm, margin: 0mm)
#set text(font: job.fonts, fill: ink, hyphenate: false, ligatures: false, overhang: false)
#set text(top-edge: 0.88em, bottom-edge: -0.26em)
#set par(leading: 0.06em)

#let right-to-left = regex("^[^\p{L}]*[\p{Arabic}\p{Hebrew}]")
// Scripts with no spaces, whose lines can break inside what looks like one word.
#let unspaced = regex("[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}]+")

// One paragraph, in proportion to the size that `fit` settles on.
#let line-of(pieces, scale: 1, weight: 400, fill: ink) = if pieces != () {
  (pieces: pieces, scale: scale, weight: weight, fill: fill)
}

#let typeset(lines, size, alignment, only-words: false) = stack(
  spacing: 0.14 * size,
  ..lines.map(line => {
    let dir = if right-to-left in line.pieces.first() { rtl } else { ltr }
    set text(size: size * line.scale, weight: line.weight, fill: line.fill, dir: dir)
    align(alignment, if only-words {
      line.pieces.join(" ").replace(unspaced, " ").split(" ").map(text).join(linebreak())
    } else {
      line.pieces.map(text).join(h(0.01pt))
    })
  }),
)

// Text wraps, and then shrinks until all of it is inside the box.
#let fit(x, y, width, height, size, alignment, ..lines) = {
  let lines = lines.pos().filter(line => line != none)
  if lines == () { return }
  let size = size
  let body = typeset(lines, size, alignment.x)
  let natural = measure(body)
  if natural.width > width or natural.height > height {
    let widest = measure(typeset(lines, size, alignment.x, only-words: true)).width
    if widest > width { size *= 0.99 * width / widest }
    body = typeset(lines, size, alignment.x)
    let needed = measure(body, width: width).height
    while needed > height {
      size *= calc.min(0.92, calc.sqrt(2 * height / needed))
      body = typeset(lines, size, alignment.x)
      needed = measure(body, width: width).height
    }
  }
  place(dx: x, dy: y, box(width: width, height: height, align(alignment, body)))
}

#let at(x, y, body) = place(dx: x, dy: y, body)

#let header-height = if tall { 22 * u } else { 13 * u }
#let strip-height = if tall { 14 * u } else { 11.5 * u }
#let strip-top = H - edge - strip-height
#let footer-height = 5 * u

// The same on every badge of a template, so typst lays it out once.
#let surroundings(design) = context {
  let logo-width = if design.logo == none { 0pt } else {
    calc.min(0.36 * inner, measure(image(design.logo, height: header-height)).width)
  }
  if design.logo != none {
    at(edge, edge, image(design.logo, width: logo-width, height: header-height, fit: "contain"))
  }
  let indent = if design.logo == none { 0pt } else { logo-width + 4 * u }
  let (first, second) = design.header
  fit(
    edge + indent, edge, inner - indent, header-height, 5.6 * u,
    horizon + if design.logo == none { side } else { left },
    line-of(first, weight: 700), line-of(second, scale: 0.76, fill: grey),
  )
  let rule = if black-only { black } else { rgb("#d1d5db") }
  at(edge, edge + header-height + 2.2 * u, line(length: inner, stroke: 0.5pt + rule))

  let used = design.footer.zip((left, center, right)).filter(pair => pair.first() != ())
  for (number, (pieces, alignment)) in used.enumerate() {
    let width = inner / used.len()
    let y = strip-top - footer-height - 0.6 * u
    fit(edge + number * width, y, width, footer-height, 3.3 * u, horizon + alignment, line-of(pieces, fill: grey))
  }
}

#let strip-color(color) = if black-only { black } else { rgb(color) }
#let on-strip(color, plain) = {
  if plain or oklab(strip-color(color)).components().first() > 68% { ink } else { white }
}

// The same on every badge of a type.
#let type-strip(name, color, plain) = context {
  let paint = if plain { (stroke: 0.7 * u + strip-color(color)) } else { (fill: strip-color(color)) }
  at(edge, strip-top, rect(width: inner, height: strip-height, radius: 1.8 * u, ..paint))
  let code-width = if tall { 0pt } else { 52 * u }
  fit(
    edge + 3.5 * u, strip-top + u, inner - 7 * u - code-width, strip-height - 2 * u,
    0.56 * strip-height, horizon + side, line-of(name, weight: 700, fill: on-strip(color, plain)),
  )
}

#let badge(face) = box(width: W, height: H, context {
  let design = designs.at(face.design)
  let plain = design.layout == "plain"
  surroundings(design)
  type-strip(face.type, face.color, plain)

  let y = edge + header-height + 4 * u
  let floor = strip-top - 4 * u - if design.footer.any(text => text != ()) { 4 * u } else { 0pt }
  let qr-size = if tall { 25 * u } else { calc.max(13.5mm, 24 * u) }
  let qr = image(bytes(face.qr), format: "svg", width: qr-size)
  let qr-top = floor - qr-size - if tall { 6.5 * u } else { 0pt }
  at(if tall { (W - qr-size) / 2 } else { W - edge - qr-size }, qr-top, qr)
  if tall {
    let code = align(center, text(size: 2.9 * u, fill: grey, face.code))
    at(edge, floor - 2.6 * u, box(width: inner, code))
  } else {
    let code = text(size: 3.4 * u, weight: 600, fill: on-strip(face.color, plain), face.code)
    place(top + right, dx: -edge - 3.5 * u, dy: strip-top + strip-height / 2 - 2 * u, code)
  }
  let (name-height, details-width, details-floor) = if tall {
    (0.56 * (qr-top - 4 * u - y), inner, qr-top - 4 * u)
  } else {
    (qr-top - 3 * u - y, inner - qr-size - 5 * u, floor + u)
  }

  let (size, ..name) = if design.layout == "first_name" and face.given != () {
    (18 * u, line-of(face.given, weight: 700), line-of(face.rest, scale: 0.46, weight: 500))
  } else {
    (if tall { 12 * u } else { 14 * u }, line-of(face.name, weight: 700))
  }
  fit(edge, y, inner, name-height, size, bottom + side, ..name)

  let (pronouns, affiliations, title, location) = face.details
  let y = y + name-height + 1.5 * u
  fit(
    edge, y, details-width, details-floor - y, if tall { 5.6 * u } else { 6.2 * u }, top + side,
    line-of(pronouns, scale: 0.78, fill: grey),
    line-of(affiliations, weight: 600),
    line-of(title, scale: 0.78, fill: grey),
    line-of(location, scale: 0.78, fill: grey),
  )
})

// For the calibration page: the label's edge, and a millimetre scale through its middle.
#let outline = box(width: W, height: H, stroke: 0.4pt, {
  for n in range(-10, 11) {
    let length = if calc.rem(n, 5) == 0 { 3mm } else { 1.5mm }
    at(W / 2 + n * 1mm, H / 2 - length / 2, line(angle: 90deg, length: length, stroke: 0.3pt))
    at(W / 2 - length / 2, H / 2 + n * 1mm, line(length: length, stroke: 0.3pt))
  }
  set text(size: 7pt)
  place(top + center, dy: 3mm, job.title)
  place(bottom + center, dy: -3mm, box(width: inner)[
    Print at 100%. The frame should follow the label's edge. The marks are 1 mm apart.
  ])
})

#for sheet in job.sheets {
  page(for (x, y, face) in sheet {
    let body = if face == none { outline } else { badge(job.faces.at(face)) }
    at(x * 1mm, y * 1mm, if job.turned { rotate(90deg, reflow: true, body) } else { body })
  })
}
