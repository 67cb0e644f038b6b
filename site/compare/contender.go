package compare

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"gaplab/core/experiment"
	"gaplab/core/solve"
	"gaplab/site/ui/form"
)

// contender is one of a form's variants, such as "ts1:tenure=5", taken apart. It holds whatever the text does,
// right or wrong, so that a mistake can be shown and mended.
type contender struct {
	id string
	// algorithm is nil if this release has none with the id.
	algorithm  *solve.Algorithm
	parameters map[string]string
	// strays are the parts of the text that set none of the algorithm's parameters.
	strays []string
}

// No value that works has a colon, but one that is being typed may, and must stay in its box.
var (
	escapeValue   = strings.NewReplacer("%", "%25", ":", "%3A")
	unescapeValue = strings.NewReplacer("%25", "%", "%3A", ":")
)

func readContender(text string) contender {
	parts := strings.Split(text, ":")
	c := contender{id: strings.TrimSpace(parts[0]), parameters: map[string]string{}}
	if algorithm, err := solve.Find(c.id); err == nil {
		c.algorithm = algorithm
	}
	for _, part := range parts[1:] {
		name, value, _ := strings.Cut(part, "=")
		if _, known := parameterOf(c.algorithm, name); known && value != "" {
			c.parameters[name] = unescapeValue.Replace(value)
		} else if part != "" {
			c.strays = append(c.strays, part)
		}
	}
	return c
}

// parameterOf finds a parameter by name. For one that the algorithm lacks, it returns a stand-in with that label.
func parameterOf(algorithm *solve.Algorithm, name string) (p solve.Parameter, known bool) {
	if algorithm != nil {
		for _, p := range algorithm.Parameters {
			if p.Name == name {
				return p, true
			}
		}
	}
	return solve.Parameter{Name: name, Label: name}, false
}

// text returns the contender as links and storage hold it.
func (c contender) text() string {
	parts := []string{c.id}
	for _, name := range slices.Sorted(maps.Keys(c.parameters)) {
		parts = append(parts, name+"="+escapeValue.Replace(c.parameters[name]))
	}
	return strings.Join(append(parts, c.strays...), ":")
}

// fault says why the contender cannot run, or returns nil.
func (c contender) fault() error {
	switch {
	case c.algorithm == nil:
		return fmt.Errorf("there is no algorithm called %q: remove it, and add one from the list", c.id)
	case c.strays != nil:
		return fmt.Errorf("this algorithm cannot use the setting %q", c.strays[0])
	}
	return form.CheckParameters(c.algorithm, c.parameters)
}

// contendersOf reads a form's variants, and gives each a name that no other has.
func contendersOf(variants []string) (contenders []contender, names []string) {
	counts := map[string]int{}
	for _, text := range variants {
		c := readContender(text)
		name := form.VariantName(c.id, c.parameters)
		if counts[name]++; counts[name] > 1 {
			name += fmt.Sprint(" #", counts[name])
		}
		contenders = append(contenders, c)
		names = append(names, name)
	}
	return contenders, names
}

// readVariants reads the form's contenders, or leads the user to the first that cannot run.
func (l *Lab) readVariants() ([]experiment.Variant, error) {
	contenders, names := contendersOf(l.form.Variants)
	variants := make([]experiment.Variant, len(contenders))
	for at, c := range contenders {
		if err := c.fault(); err != nil {
			l.unfolded = at
			l.needs.Screen.Reveal(contenderID(at))
			return nil, fmt.Errorf("%s cannot run: %w", form.BriefName(c.id), err)
		}
		variants[at] = experiment.Variant{Algorithm: c.id, Parameters: c.parameters, Name: names[at]}
	}
	return variants, nil
}

// setContenders replaces them all.
func (l *Lab) setContenders(variants []string) {
	l.form.Variants = variants
	l.unfolded = noContender
	l.colours = make([]int, len(variants))
	for at := range l.colours {
		l.colours[at] = at
	}
}

// addContender gives the newcomer the first colour that is free. A second of its kind is there for other parameters,
// so its form opens.
func (l *Lab) addContender(id string) {
	colour := 0
	for slices.Contains(l.colours, colour) {
		colour++
	}
	if slices.Contains(l.form.Variants, id) {
		l.unfolded = len(l.form.Variants)
	}
	l.form.Variants = append(l.form.Variants, id)
	l.colours = append(l.colours, colour)
	l.changed()
}

// removeContender leaves the others their colours, which the findings still show.
func (l *Lab) removeContender(at int) {
	l.form.Variants = slices.Delete(l.form.Variants, at, at+1)
	l.colours = slices.Delete(l.colours, at, at+1)
	l.unfolded = noContender
	l.changed()
}
