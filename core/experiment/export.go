package experiment

import "strings"

// Markdown writes a table whose first row is its header.
func Markdown(rows [][]string) string {
	escape := strings.NewReplacer(
		`\`, `\\`, "|", `\|`, "<", `\<`, "*", `\*`, "_", `\_`, "[", `\[`, "`", "\\`", "\n", " ",
	)
	var out strings.Builder
	for at, row := range rows {
		out.WriteString("| " + join(row, escape, " | ") + " |\n")
		if at == 0 {
			out.WriteString("|---" + strings.Repeat("|--:", len(row)-1) + "|\n")
		}
	}
	return out.String()
}

// LaTeX writes a table whose first row is its header, as a tabular that needs no package.
func LaTeX(rows [][]string) string {
	escape := strings.NewReplacer(
		`\`, `\textbackslash{}`, "%", `\%`, "&", `\&`, "_", `\_`, "#", `\#`, "$", `\$`, "{", `\{`, "}", `\}`,
		"~", `\textasciitilde{}`, "^", `\textasciicircum{}`, "–", "--", "\n", " ",
	)
	var out strings.Builder
	out.WriteString(`\begin{tabular}{l` + strings.Repeat("r", len(rows[0])-1) + "}\n\\hline\n")
	for at, row := range rows {
		out.WriteString(join(row, escape, " & ") + " \\\\\n")
		if at == 0 {
			out.WriteString("\\hline\n")
		}
	}
	return out.String() + "\\hline\n\\end{tabular}\n"
}

func join(cells []string, escape *strings.Replacer, separator string) string {
	escaped := make([]string, len(cells))
	for at, cell := range cells {
		escaped[at] = escape.Replace(cell)
	}
	return strings.Join(escaped, separator)
}
