// The look of the PDF sheet. blocks.py appends calls of these functions.

#let ink = rgb("#15181c")
#let muted = rgb("#565d66")
#let head-ink = rgb("#4c535c")
#let accent = rgb("#1f4e79")
#let hairline = 0.5pt + rgb("#d5d9de")
#let verdicts = (
  pass: (rgb("#1c6b3c"), rgb("#eef7f1")),
  fail: (rgb("#b3261e"), rgb("#fcefee")),
  warn: (rgb("#7a5c00"), rgb("#fdf8e6")),
  calculation: (accent, rgb("#eef3f8")),
  not_assessed: (rgb("#7a5c00"), rgb("#fdf8e6")),
)
#let line-width = 176mm

#let sheet(title, language, head, reference, footer, numbering, size, body) = {
  set document(title: title)
  set text(font: "Libertinus Serif", size: size, fill: ink, lang: language)
  set text(hyphenate: false, ligatures: false, overhang: false, number-width: "tabular")
  set par(leading: 0.55em, spacing: 0.8em, linebreaks: "simple")
  set page(paper: "a4", margin: (top: 17mm, right: 14mm, bottom: 17mm, left: 20mm))
  // The first page has all this in its title block.
  set page(header: context if here().page() > 1 {
    set text(8pt, muted)
    grid(columns: (1fr, auto), column-gutter: 2em, align: bottom, head, reference)
  })
  set page(footer: context {
    set text(8pt, muted)
    let pages = str(counter(page).final().first())
    let number = numbering.replace("{page}", str(here().page())).replace("{pages}", pages)
    grid(columns: (1fr, auto), column-gutter: 2em, footer, number)
  })
  // The maths font has no Cyrillic, so words and numbers keep the font of the text in both languages.
  show math.equation: set text(font: (
    (name: "Libertinus Serif", covers: regex("[0-9A-Za-z\\p{Cyrillic}.,;_%°' \u{a0}-]")),
    "New Computer Modern Math",
  ))
  show std.title: set text(16pt, weight: "bold")
  show heading.where(level: 1): it => block(
    width: 100%, above: 16pt, below: 6pt, inset: (bottom: 4pt), stroke: (bottom: 1pt + accent), sticky: true,
    text(12.5pt, accent, it.body),
  )
  show heading.where(level: 2): it => block(above: 13pt, below: 4pt, sticky: true, text(10.8pt, it.body))
  body
}

// Running text

// The word moves to a line of its own first, and breaks only if it is wider than that.
#let long(word) = box(word.clusters().join(box()))

#let marked(style, body) = {
  if style in verdicts { text(verdicts.at(style).first(), weight: "bold", body) }
  else if style == "strong" { text(weight: "bold", body) }
  else if style == "muted" { text(muted, body) }
  else if style == "weak" { text(rgb("#8f4700"), style: "italic", body) }
  else if style == "code" { text(0.75em, font: "DejaVu Sans Mono", body) }
  else if style == "given" {
    let colour = rgb("#6a2c91")
    box(stroke: 0.8pt + colour, inset: (x: 0.35em), outset: (y: 0.22em), text(colour, weight: "bold", body))
  } else { body }
}

// Mathematics. Every sign brings its own space, so typst neither adds any nor breaks a line within a piece.

#let formula(body, alt) = math.equation(alt: alt, [#body])
#let shown(body, alt) = math.equation(alt: alt, math.display([#body]))
#let word(letters) = [#letters]
#let gap = h(0.2em)
#let sign(before, letters, after) = h(before) + math.class("normal", letters) + h(after)
#let barred(base) = math.accent(base, sym.macron)
#let scripted(base, below, above) = math.attach(base, br: below, tr: above)
#let fenced(opening, body, closing) = math.lr(
  math.class("opening", symbol(opening)) + body + math.class("closing", symbol(closing)),
)
#let large(sign, below, above, body) = math.class("normal", math.attach(sign, b: below, t: above)) + h(0.17em) + body
#let alternatives(rows) = math.mat(
  delim: ("{", none), align: left, column-gap: 1em, row-gap: 0.35em, ..rows.map(row => row.map(math.display)),
)
#let matrix(rows) = math.mat(align: right, column-gap: 1em, row-gap: 0.3em, ..rows)
#let fitted(piece) = context {
  let room = line-width - 12mm
  let natural = measure(piece).width
  if natural > room { text(1em * (room / natural), piece) } else { piece }
}

// Blocks

#let letterhead(logo, name, address) = block(width: 100%, below: 8pt, grid(
  columns: (auto, 1fr), column-gutter: 1em, align: (left + horizon, right + horizon),
  logo, { text(12pt, accent, weight: "bold", name); if address != "" { linebreak(); text(8.5pt, muted, address) } },
))

#let title-block(subtitle, title, facts, signatures) = block(width: 100%, stroke: 1.2pt + ink, inset: 10pt, {
  if subtitle != "" { block(below: 8pt, text(9pt, muted, upper(subtitle))) }
  block(below: 10pt, std.title(title))
  if facts != () {
    let cells = facts.map(((label, fact)) => (text(muted, label), fact)).flatten()
    grid(columns: (auto, 1fr), column-gutter: 1.5em, row-gutter: 0.65em, ..cells)
  }
  if signatures != () {
    let signature((label, name)) = grid(
      columns: (auto, 1fr), column-gutter: 0.8em, inset: (bottom: 3pt), align: bottom,
      text(muted, label), grid.cell(stroke: (bottom: 0.6pt + ink), name),
    )
    block(above: 20pt, grid(columns: (1fr, 1fr), gutter: 2em, align: bottom, ..signatures.map(signature)))
  }
})

#let paragraph(style, body) = {
  if style == "note" {
    block(above: 0.7em, below: 0.7em, inset: (left: 8pt, y: 0.25em), stroke: (left: 2.5pt + rgb("#c9a227")), body)
  } else if style == "small" {
    block(above: 4pt, below: 4pt, text(0.9em, muted, body))
  } else {
    block(above: 8pt, below: 8pt, sticky: style == "opening", body)
  }
}

#let banner(verdict, words, detail) = {
  let (colour, ground) = verdicts.at(verdict, default: (ink, white))
  block(width: 100%, above: 10pt, below: 8pt, inset: 10pt, stroke: 1.2pt + colour, fill: ground, grid(
    columns: (auto, 1fr), column-gutter: 1.2em, align: horizon,
    text(15pt, colour, weight: "bold", words), detail,
  ))
}

// Each column has at least the width of its longest word, and what is left goes to those that would wrap.
#let column-widths(least, most) = {
  let (needed, wanted) = (least.sum(), most.sum())
  if needed >= line-width { return least.map(width => width * (line-width / needed)) }
  if wanted <= line-width { return most.map(width => width * calc.min(3, line-width / wanted)) }
  // By the root, so that one long column does not make every short one wrap.
  let wants = least.zip(most).map(((low, high)) => calc.max(0, (high - low).pt()))
  let share(level) = wants.map(want => calc.min(want, level * calc.sqrt(want)) * 1pt)
  let (low, high) = (0, calc.sqrt(calc.max(..wants)))
  for _ in range(24) {
    let level = (low + high) / 2
    if needed + share(level).sum() > line-width { high = level } else { low = level }
  }
  least.zip(share(low)).map(array.sum)
}

#let listing(caption: none, sides: "", words: (), longest: (), header: (), cells: (), whole: true, whole-rows: true,
  sticky: false) = context {
  let sides = sides.clusters()
  let before = range(sides.len()).map(x => if x == 0 { 0em } else if sides.slice(x - 1, x + 1) == ("r", "l") { 1.3em }
    else { 0.8em })
  // The spare width is for a comma after a word, and for rounding.
  let widest(columns) = columns.zip(before).map(((texts, space)) => (
    calc.max(0pt, ..texts.map(it => measure(it).width)) + (space + 0.3em).to-absolute()
  ))
  let least = widest(words)
  let most = widest(longest).zip(least).map(pair => calc.max(..pair))
  block(above: 8pt, below: 4pt, breakable: not whole, sticky: sticky, {
    if caption != none { block(above: 0pt, below: 3pt, inset: (top: 4pt), sticky: true, caption) }
    set text(1em * calc.min(1, line-width / least.sum()))
    let padding = if cells.len() > 12 * sides.len() { 0.28em } else { 0.36em }
    set table.cell(breakable: not whole-rows)
    table(
      columns: column-widths(least, most),
      inset: before.map(space => (left: space, right: 0pt, top: padding, bottom: padding + 0.04em)),
      align: (x, y) => (if sides.at(x) == "r" { right } else { left }) + (if y == 0 { bottom } else { top }),
      stroke: (x, y) => (bottom: if y == 0 { 0.5pt + rgb("#7d848c") } else { hairline }),
      table.header(..header.map(cell => text(head-ink, cell))),
      ..cells,
    )
  })
}

#let step(title, equation, support, remarks, short: false, whole: true) = block(
  width: 100%, spacing: 0pt, breakable: not whole, stroke: (bottom: hairline),
  inset: if short { (top: 3.6pt, bottom: 4pt) } else { (top: 5pt, bottom: 6pt) },
  {
    // The smaller text keeps the height of the title's, so that both stand on one baseline.
    let support = align(right, text(8.8pt, muted, top-edge: 6.6pt, {
      show link: set text(accent)
      support
    }))
    if short {
      grid(columns: (40%, auto, 1fr), column-gutter: 0.8em, title, equation, support)
    } else {
      context {
        let room = calc.min(measure(support).width + 1pt, 0.45 * line-width)
        grid(columns: (1fr, room), column-gutter: 1em, title, support)
      }
      // With a hanging indent instead, a long word would take the full width and overrun by the indent.
      block(above: 7pt, below: 0pt, inset: (left: 3.2em), {
        set text(top-edge: "bounds", bottom-edge: "bounds")
        par(leading: 0.65em, h(-2em) + equation)
      })
    }
    for remark in remarks { block(above: 5.5pt, below: 0pt, inset: (left: 1.2em), text(9.2pt, muted, remark)) }
  },
)

#let picture(drawing, caption) = block(width: 100%, spacing: 12pt, breakable: false, align(center, {
  // A drawing with very many bars is taller than a page.
  block(below: 6pt, scale(calc.min(1, 230mm / drawing.height.length) * 100%, reflow: true, drawing))
  caption
}))

