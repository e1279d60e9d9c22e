// Draws the blocks of blocks.py. All text arrives as JSON strings, which Typst never reads as markup.
#let data = json(bytes(sys.inputs.document))

#let accent = rgb("#0b5cad")
#let muted = rgb("#55626f")
#let rule = 0.4pt + rgb("#d8dee5")
#let tint = rgb("#e9f2fb")
#let tones = (
  pass: (ink: rgb("#14663a"), tint: rgb("#e6f4eb"), sign: "✓"),
  confirm: (ink: rgb("#7a4b00"), tint: rgb("#fdf3dc"), sign: "?"),
  fail: (ink: rgb("#a3221c"), tint: rgb("#fdebea"), sign: "✕"),
)

#let run(look, body) = {
  if look == "" { body }
  else if look == "strong" { text(weight: 700, body) }
  else if look == "muted" { text(fill: muted, size: 8pt, body) }
  else if look == "mark" { super(typographic: false, size: 0.75em, text(fill: accent, body)) }
  else { text(fill: tones.at(look).ink, weight: 700, tones.at(look).sign + "\u{a0}" + body) }
}
#let words(value) = if type(value) == str { value } else { value.map(each => run(..each)).join() }
#let label(value) = text(fill: muted, words(value))
#let cell-inset = (right: 2.5mm, y: 1.3mm)

#let draw-pairs(it) = grid(
  columns: if it.across == 1 { (43mm, 1fr) } else { (auto, 1fr) * it.across },
  inset: cell-inset,
  stroke: (bottom: rule),
  ..it.pairs.map(((name, value)) => (label(name), words(value))).flatten(),
)

#let draw-table(it) = table(
  columns: it.columns.map(column => if column.width == none { 1fr } else { column.width * 1mm }),
  align: it.columns.map(column => if column.right { right } else { left }),
  inset: (x: 1.5mm, y: 1.5mm),
  stroke: (x: none, top: none, bottom: rule),
  table.header(..it.columns.map(column => table.cell(fill: tint, text(size: 8pt, weight: 700, column.head)))),
  ..it.rows.map(row => row.cells.map(cell => table.cell(breakable: row.breakable, words(cell)))).flatten(),
)

#let draw-figures(it) = block(fill: tint, inset: 3mm, radius: 1mm, breakable: false, grid(
  columns: (1fr,) * it.pairs.len(),
  gutter: 2mm,
  ..it.pairs.map(((name, value)) => run("muted", name)),
  ..it.pairs.map(((name, value)) => text(size: 11pt, weight: 700, words(value))),
))

#let draw-totals(it) = align(right, block(breakable: false, grid(
  columns: 2,
  inset: (left: 8mm, right: 1.5mm, y: 1.5mm),
  ..it.pairs.slice(0, -1).flatten(),
  grid.hline(stroke: 0.8pt + accent),
  ..it.pairs.last().map(each => text(size: 11pt, weight: 700, each)),
)))

#let draw-logo() = context {
  let is-wide = measure(image(data.logo, height: 12mm)).width > 60mm
  if is-wide { image(data.logo, width: 60mm) } else { image(data.logo, height: 12mm) }
}

#let draw(it) = {
  if it.kind == "heading" { heading(level: it.level, it.text) }
  else if it.kind == "paragraph" { par(words(it.words)) }
  else if it.kind == "new-page" { pagebreak(weak: true) }
  else if it.kind == "bullets" { list(..it.items.map(words)) }
  else if it.kind == "pairs" { draw-pairs(it) }
  else if it.kind == "table" { draw-table(it) }
  else if it.kind == "figures" { draw-figures(it) }
  else if it.kind == "totals" { draw-totals(it) }
  else if it.kind == "sides" {
    let sides = it.sides.map(side => side.map(draw).join())
    let is-headed = it.sides.any(side => side.len() > 0 and side.first().kind == "heading")
    let columns = it.shares.map(share => share * 1fr)
    block(above: if is-headed { 5mm } else { 3mm }, grid(columns: columns, gutter: 6mm, ..sides))
  } else if it.kind == "picture" {
    block(breakable: false, {
      if it.title != "" { par(run("strong", it.title)) }
      image(bytes(it.svg), format: "svg", width: 100%)
    })
  } else if it.kind == "notice" {
    let tone = tones.at(it.tone)
    block(width: 100%, fill: tone.tint, stroke: (left: 2pt + tone.ink), inset: 3mm, breakable: it.items.len() > 8, {
      block(sticky: true, run(it.tone, it.title))
      list(..it.items.map(words))
    })
  } else { panic("There is no block of this kind: " + it.kind) }
}

#set document(title: data.kind + " " + data.subject, author: data.company)
#set text(font: "Roboto", size: 9pt, fill: rgb("#17212b"), lang: data.language)
#set list(spacing: 0.8em)
#set par(leading: 0.55em, spacing: 0.9em)
#set page(paper: data.paper, margin: (x: 17mm, top: 16mm, bottom: 22mm), footer: context {
  set text(size: 7.5pt, fill: muted)
  let numbers = data.pages.replace("{page}", str(here().page())).replace("{pages}", str(counter(page).final().first()))
  data.caution + "\n"
  (data.company, data.kind + " " + data.subject).join(" · ") + h(1fr) + numbers
})
// Marks where a long word may break. As an empty box, it stays out of text that is copied from the PDF.
#show "\u{200b}": box()
#show heading.where(level: 1): set text(size: 12pt, fill: accent)
#show heading.where(level: 1): set block(above: 6.5mm, below: 2.6mm)
#show heading.where(level: 2): set text(size: 9.5pt)
#show heading.where(level: 2): set block(above: 4.5mm, below: 2mm)

#grid(
  columns: (1fr, 65mm),
  gutter: 6mm,
  inset: (bottom: 3.5mm),
  stack(
    spacing: 3mm,
    text(size: 10pt, weight: 700, fill: accent, data.kind),
    text(size: 20pt, weight: 700, data.subject),
    label(data.date),
  ),
  align(right, {
    if data.logo != none { block(below: 2.5mm, draw-logo()) }
    text(size: 11pt, weight: 700, data.company)
    if data.address != "" { "\n" + run("muted", data.address) }
  }),
  grid.hline(stroke: 1pt + accent),
)
#data.blocks.map(draw).join()
