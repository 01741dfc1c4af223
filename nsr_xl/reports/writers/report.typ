// The look of the PDF. pdf.py defines the colours before this, and calls these after it.

#let toned(tone, body) = if tone == "strong" { strong(body) } else if tone == "quiet" {
  text(size: 0.88em, fill: inks.quiet, body)
} else { text(weight: "bold", fill: inks.at(tone), body) }

#let banner(tone, title, lines) = block(
  width: 100%, inset: (x: 9pt, y: 7pt), above: 9pt, below: 9pt, breakable: lines.len() > 6,
  fill: fills.at(tone, default: shade), stroke: (left: 3pt + inks.at(tone)),
  {
    text(size: 11.5pt, weight: "bold", fill: inks.at(tone), title)
    for line in lines { block(above: 5pt, text(size: 9.5pt, line)) }
  },
)

#let band(span, body) = table.cell(colspan: span, align: left, fill: shade, strong(body))
#let aside(span, body) = table.cell(colspan: span, align: left, emph(toned("quiet", body)))
#let titles(..names) = table.header(
  ..names.pos().map(name => table.cell(fill: accent, text(fill: white, weight: "bold", name))),
)
#let lines(..parts) = stack(spacing: 4.5pt, ..parts)

#let picture(svg, caption) = block(breakable: false, width: 100%, {
  image(bytes(svg), format: "svg", width: 100%, alt: caption)
  block(above: 3pt, width: 100%, align(center, emph(toned("quiet", caption))))
})

#let cover(title, project, facts, verdict, signatures) = page(header: none, footer: none, {
  v(2fr)
  line(length: 100%, stroke: 2.5pt + accent)
  block(above: 18pt, text(size: 30pt, weight: "bold", fill: accent, title))
  block(above: 18pt, text(size: 19pt, project))
  v(1fr)
  set text(size: 11.5pt)
  grid(
    columns: (42mm, 1fr), row-gutter: 11pt,
    ..facts.map(((label, value)) => (text(fill: inks.quiet, label), value)).flatten(),
  )
  v(0.6fr)
  verdict
  v(2.4fr)
  grid(
    columns: (1fr,) * signatures.len(), column-gutter: 18mm,
    ..signatures.map(((role, names)) => stack(
      spacing: 7pt, line(length: 100%, stroke: 0.6pt), toned("quiet", role), ..names,
    )),
  )
  v(0.4fr)
})

#let report(title, project, author, maker, language, paper, body) = {
  set document(title: title, author: author, keywords: maker)
  set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: 10pt, lang: language)
  set par(leading: 0.5em, spacing: 0.8em)
  set page(
    paper: paper, margin: (x: 20mm, top: 22mm, bottom: 20mm),
    header: context {
      let begun = query(heading.where(level: 1).after(here()))
      let opening = begun.len() > 0 and begun.first().location().page() == here().page()
      let before = query(heading.where(level: 1).before(here()))
      let chapter = if not opening and before.len() > 0 { before.last().body }
      toned("quiet", grid(columns: (1fr, 1fr), align: (left, right), project, chapter))
    },
    footer: context toned("quiet", [#title · #maker #h(1fr) #counter(page).display("1 / 1", both: true)]),
  )
  show heading: set text(fill: accent)
  show heading.where(level: 1): set text(size: 15pt)
  show heading.where(level: 2): set text(size: 11pt)
  show heading.where(level: 2): set block(above: 11pt, below: 6pt)
  set table(inset: (x: 4pt, y: 3.6pt), stroke: (_, _) => (bottom: 0.4pt + rule))
  set table.cell(breakable: false)
  show table: set text(size: 8.8pt)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  show math.equation: set par(leading: 0pt)
  set list(spacing: 0.55em)
  show list: set text(size: 9.2pt)
  body
}
