package mapping

import (
	"cmp"
	"slices"

	"gaplab/core/format/internal/heading"
)

// fewestChoicesOffered is how many numbered choices a menu has before any is in use.
const fewestChoicesOffered = 3

// Menus knows which roles to offer.
type Menus struct {
	// numbered holds the parts that are choices under Choice, and those of resources under Size, highest number first.
	numbered map[Role][]*Part
}

// Menus returns the menus for the mapping as it stands.
func (m *Mapping) Menus() Menus {
	numbered := map[Role][]*Part{}
	for part := range m.Parts() {
		if base, _ := part.Role.Split(); base.highest() > 1 {
			numbered[series(base)] = append(numbered[series(base)], part)
		}
	}
	for _, parts := range numbered {
		slices.SortFunc(parts, func(a, b *Part) int { return cmp.Compare(numberOf(b), numberOf(a)) })
	}
	return Menus{numbered: numbered}
}

// series returns the role that stands for all those that are numbered together.
func series(base Role) Role {
	if base == Capacity || base == Minimum {
		return Size
	}
	return base
}

func numberOf(p *Part) int {
	_, number := p.Role.Split()
	return number
}

// highestOffered goes one past the numbers that other parts have. The part's own does not count, or else the arrow
// keys, which choose each entry that they pass, would never get beyond the numbered ones.
func (m Menus) highestOffered(base Role, p *Part) int {
	inUse := 0
	others := m.numbered[series(base)]
	if at := slices.IndexFunc(others, func(other *Part) bool { return other != p }); at >= 0 {
		inUse = numberOf(others[at])
	}
	switch base {
	case Minimum:
		return max(1, inUse)
	case Choice:
		inUse = max(inUse, fewestChoicesOffered-1)
	}
	return min(inUse+1, base.highest())
}

// For returns the roles to offer for a part of a table.
func (m Menus) For(t *Table, p *Part) []Role {
	if p.Kind == Row && !t.HasGrid {
		return []Role{Grid, Aside}
	}
	var menu []Role
	for _, d := range definitions {
		// That names are either kind is the reader's word for not knowing.
		if d.role == Names || !p.Kind.takes(d.role) {
			continue
		}
		for number := range m.highestOffered(d.role, p) {
			menu = append(menu, d.role.Numbered(number+1))
		}
	}
	if p.Role != Unexplained && !slices.Contains(menu, p.Role) {
		menu = append(menu, p.Role)
	}
	return menu
}

// Label returns a role's name in the menu of one of the table's parts, where it can be plainer than [Role.Label].
func (t *Table) Label(p *Part, role Role) string {
	rows := heading.NoAxis
	for _, key := range append([]*Part{t.RowsAre}, t.Columns...) {
		if key != nil && key.Role.IsKey() {
			rows = key.Role.Axis()
		}
	}
	switch {
	case p.Kind == RowsAre:
		return map[Role]string{Agent: "Agents", Job: "Jobs", Names: "Either"}[role]
	case role != Grid:
		return role.Label()
	case !t.HasGrid && p.Kind == Row:
		return "Counts"
	case p.Kind == Column && t.Values != nil:
		rows = rows.Other()
	case p.Kind == Column:
		rows = heading.NoAxis
	}
	return map[heading.Axis]string{heading.Agents: "An agent", heading.Jobs: "A job", heading.NoAxis: "Values"}[rows]
}
