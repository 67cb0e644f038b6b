package code

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/cut"
	"gaplab/core/format/internal/reading"
	"gaplab/core/gap"
)

// group matches an argument in braces, which may hold others two deep.
const group = `\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`

var (
	latexComment = regexp.MustCompile(`(?m)(^|[^\\])%.*$`)
	latexBegin   = regexp.MustCompile(`\\begin\s*\{(tabular[x*]?|longtable|array|[pbB]?matrix)\}`)
	latexColumns = regexp.MustCompile(`^(\s*(\[\w*\]|` + group + `)){1,2}`)
	latexCaption = regexp.MustCompile(`\\caption\s*(` + group + `)`)
	latexSpan    = regexp.MustCompile(`\\multicolumn\s*\{(\d+)\}\s*` + group)
	// latexNoise is what has arguments that are no text.
	latexNoise = regexp.MustCompile(`\\(c(mid)?(line|rule)(\(\w*\))?|rowcolor|cellcolor|label|begin|end|[hv]space|` +
		`multirow\s*\{\d+\})\s*` + group + `|^\s*\[[\d.]+\w\w\]`)
	latexCommand   = regexp.MustCompile(`\\[a-zA-Z]+\*?|\\[,;!: ]`)
	latexSubscript = regexp.MustCompile(`_(\{[a-z, ]*\}|[a-z]\b)`)
	latexSymbols   = strings.NewReplacer(`\infty`, "∞", `\times`, "x", `\%`, "%", `\$`, "¤", `\_`, "\x01", `\#`, "#",
		"{,}", ",", "}{", " ", "~", " ")
	latexSigns = strings.NewReplacer("{", "", "}", "", "$", "", "_", "", "\x00", "&", "\x01", "_")
)

// readLaTeX reads each tabular as a table under its caption, and named matrices and vectors as literals.
func readLaTeX(text string) (*source, error) {
	if strings.Count(text, "&")+strings.Count(text, `\\`) > maxTokens {
		return nil, reading.ErrTooManyCells
	}
	if strings.Contains(text, "%") {
		text = latexComment.ReplaceAllString(text, "$1")
	}
	text = strings.ReplaceAll(text, `\&`, "\x00")
	if !strings.Contains(text, `\begin`) {
		text = `\begin{tabular}{}` + text
	}
	var tables []cut.Table
	// rest is the text with its matrices as literals and without its tabulars, on the same lines.
	var rest strings.Builder
	line := 1
	for text != "" {
		before, kind, body, after := nextEnvironment(text)
		rest.WriteString(plainMaths(before))
		line += strings.Count(before, "\n")
		if strings.Count(body, "&") > maxValues {
			return nil, reading.ErrTooManyCells
		}
		table := latexRows(body, line)
		isText := func(row []string) bool { return slices.ContainsFunc(row, isLabel) }
		if strings.Contains(kind, "tab") || slices.ContainsFunc(table.Rows, isText) {
			table.Name = captionOf(before, after)
			tables = append(tables, table)
			rest.WriteString(strings.Repeat("\n", strings.Count(body, "\n")))
		} else {
			writeLiteral(&rest, table, strings.Count(body, "\n"))
		}
		line += strings.Count(body, "\n")
		text = after
	}
	s, err := readLiterals(rest.String())
	if err != nil {
		return nil, err
	}
	s.format = "LaTeX"
	s.tables = append(s.tables, slices.DeleteFunc(tables, func(t cut.Table) bool { return t.Rows == nil })...)
	return s, nil
}

func isLabel(text string) bool { return cell.IsText(text) && !cell.SaysNever(text) }

// nextEnvironment finds the next table or matrix. If there is none, all the text is before it.
func nextEnvironment(text string) (before, kind, body, after string) {
	found := latexBegin.FindStringSubmatchIndex(text)
	if found == nil {
		return text, "", "", ""
	}
	kind = text[found[2]:found[3]]
	body, after, _ = strings.Cut(text[found[1]:], `\end{`+kind+`}`)
	if !strings.Contains(kind, "matrix") {
		// A second argument is the columns only after a width or a position.
		columns := latexColumns.FindString(reading.Head(body, 1<<10))
		body = strings.Repeat("\n", strings.Count(columns, "\n")) + body[len(columns):]
	}
	return text[:found[0]], kind, body, after
}

// captionOf returns the caption in the same float as a tabular.
func captionOf(before, after string) string {
	const reach = 1 << 10
	before = before[max(0, len(before)-reach):]
	after, _, _ = strings.Cut(reading.Head(after, reach), `\end{table`)
	after, _, _ = strings.Cut(after, `\begin`)
	before = before[max(0, strings.LastIndex(before, `\end{table`)):]
	if found := latexCaption.FindStringSubmatch(before + after); found != nil {
		return plainCell(found[1])
	}
	return ""
}

// latexRows cuts the body of an environment, which begins on the given line, into cells.
func latexRows(body string, line int) cut.Table {
	var table cut.Table
	for text := range strings.SplitSeq(body, `\\`) {
		var cells []string
		for each := range strings.SplitSeq(text, "&") {
			span := 1
			if strings.Contains(each, `\multicolumn`) {
				if found := latexSpan.FindStringSubmatch(each); found != nil {
					span, _ = strconv.Atoi(found[1])
					each = strings.Replace(each, found[0], "", 1)
				}
			}
			cells = append(cells, plainCell(each))
			cells = append(cells, make([]string, max(0, min(span, gap.MaxResources)-1))...)
		}
		line += strings.Count(text, "\n")
		if slices.ContainsFunc(cells, func(text string) bool { return text != "" }) {
			table.Rows, table.Lines = append(table.Rows, cells), append(table.Lines, line)
		}
	}
	return table
}

// plainCell returns what a cell shows.
func plainCell(text string) string {
	if strings.ContainsAny(text, "\\{}$_[~\x00") {
		text = latexSymbols.Replace(latexNoise.ReplaceAllString(text, ""))
		text = latexSigns.Replace(latexCommand.ReplaceAllString(text, ""))
	}
	return cell.OneLine(text)
}

// plainMaths returns the text between environments with "c_{ij} =" as "c =", on the same lines.
func plainMaths(text string) string {
	text = strings.NewReplacer(`\left[`, "", `\right]`, "", `\left(\begin`, `\begin`, `\[`, ";", `\]`, ";", "$", ";",
		`\quad`, ";", `\qquad`, ";", `\\`, ";", "&", "", "^T", "", `^\top`, "", `^{T}`, "").Replace(text)
	text = strings.TrimSuffix(strings.TrimRight(text, " "), `\left(`)
	text = latexCommand.ReplaceAllString(latexSubscript.ReplaceAllString(strings.TrimPrefix(text, `\right)`), ""), "")
	return strings.NewReplacer("{", "", "}", "", ".\n", ";\n").Replace(text)
}

// writeLiteral writes a matrix as MATLAB has it, followed by so many line breaks.
func writeLiteral(out *strings.Builder, table cut.Table, lineBreaks int) {
	if table.Rows != nil {
		out.WriteString("[")
		for _, row := range table.Rows {
			for _, text := range row {
				if cell.SaysNever(text) {
					text = "inf"
				}
				out.WriteString(text + " ")
			}
			out.WriteString(";")
		}
		out.WriteString("];")
	}
	out.WriteString(strings.Repeat("\n", lineBreaks))
}
