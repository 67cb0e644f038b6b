// Package mapping stands between cutting a file into tables and making an instance of them.
// It says what each table, column and row is. The user's word is final, and the readers propose the rest.
package mapping

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"

	"gaplab/core/format/internal/cell"
	"gaplab/core/format/internal/reading"
)

// SettingPrefix begins the key of an answer that gives a role. The part's address or title follows.
const SettingPrefix = "map "

// longestShown is the most characters of a cell that are kept for showing, and of a title that serves as a key.
const longestShown = 60

// Mapping is how a file's tables were read, as far as the reading got.
type Mapping struct {
	Tables []*Table
	// Lacking is set if the file has no capacities, so that the user gives them.
	Lacking *Lack

	// given holds the user's roles by their folded keys.
	given map[string]*given
}

// Lack is the capacities that a file does not have.
type Lack struct {
	Agents []string
	// Of is the title of the sizes that they limit, or "" if they limit the number of jobs.
	Of string
}

type given struct {
	setting string
	role    Role
	used    bool
}

// New takes the user's roles from the answers.
func New(answers reading.Answers) (*Mapping, error) {
	m := &Mapping{given: map[string]*given{}}
	for _, setting := range slices.Sorted(maps.Keys(answers)) {
		key, isRole := strings.CutPrefix(setting, SettingPrefix)
		if !isRole || answers[setting] == "" {
			continue
		}
		role := Role(strings.ToLower(answers[setting]))
		if _, known := role.definition(); !known {
			return nil, fmt.Errorf("%s is not a role for %s: choose from %s",
				reading.Quote(string(role)), reading.Quote(key), RoleList())
		}
		base, number := role.Split()
		m.given[cell.Fold(key)] = &given{setting: setting, role: base.Numbered(number)}
	}
	return m, nil
}

// RoleList returns the words for all roles, with commas between them.
func RoleList() string {
	var roles []string
	for _, d := range definitions {
		roles = append(roles, string(d.role))
	}
	return strings.Join(roles, ", ")
}

// HasGiven reports whether the user has given any role.
func (m *Mapping) HasGiven() bool { return len(m.given) > 0 }

// lookUp gives a part the role for its address, or else that for its title. A corner's title gives it only a key's.
func (m *Mapping) lookUp(p *Part) {
	if !m.HasGiven() {
		return
	}
	g := m.given[cell.Fold(p.Title)]
	if g != nil && p.Title != "" && p.Kind.takes(g.role) && (!p.isCorner || g.role.IsKey()) {
		p.Role, p.Given, g.used = g.role, true, true
	}
	if g := m.given[strings.ToLower(p.Address)]; g != nil && p.Kind.takes(g.role) {
		p.Role, p.Given, g.used = g.role, true, true
	}
}

// Seal ends the adding of tables. It fails if a role was given to nothing.
func (m *Mapping) Seal() error {
	titles := map[string]int{}
	for p := range m.Parts() {
		if !p.isCorner {
			titles[cell.Fold(p.Title)]++
		}
	}
	for p := range m.Parts() {
		p.uniqueTitle = titles[cell.Fold(p.Title)] == 1 && servesAsKey(p.Title) && !p.isCorner
	}
	for _, key := range slices.Sorted(maps.Keys(m.given)) {
		if g := m.given[key]; !g.used {
			text := fmt.Sprintf("the mapping gives %s the role %s, "+
				"but no table, column or row that can have it is so called",
				reading.Quote(strings.TrimPrefix(g.setting, SettingPrefix)), g.role)
			return &reading.StrayAnswer{Setting: g.setting, Text: text}
		}
	}
	return nil
}

// servesAsKey reports whether a title is easy to type, and cannot be taken for an address.
func servesAsKey(title string) bool {
	isLikeAddress := len(title) > 1 && title[0]|' ' == 't' && cell.IsNumber(title[1:2])
	return cell.IsText(title) && !isLikeAddress && shorten(title) == title && !strings.ContainsAny(title, "'\n")
}

// Parts yields the parts of all tables that are shown.
func (m *Mapping) Parts() iter.Seq[*Part] {
	return func(yield func(*Part) bool) {
		for _, t := range m.Tables {
			for p := range t.Parts() {
				if !yield(p) {
					return
				}
			}
		}
	}
}

// Ask returns the question of what a part is. The roles are the likeliest, and any other may be the answer.
func Ask(p *Part, text string, roles ...Role) *reading.Question {
	p.Doubt()
	question := &reading.Question{Text: text, Setting: p.Setting()}
	for _, role := range roles {
		choice := reading.Choice{Value: string(role), Label: role.Label()}
		if !slices.Contains(question.Choices, choice) {
			question.Choices = append(question.Choices, choice)
		}
	}
	return question
}

func shorten(text string) string {
	count := 0
	for at := range text {
		if count++; count > longestShown {
			return text[:at] + "…"
		}
	}
	return text
}
