package mapping

import "gaplab/core/format/internal/heading"

// Kind says what a part of a table is.
type Kind int

// The kinds.
const (
	// Values is the table's grid as a whole.
	Values Kind = iota
	Column
	Row
	// RowsAre says whether the rows of a table with no names are agents or jobs.
	RowsAre
	// FirstRow says whether the table has a header.
	FirstRow
)

// Part is something that has a role. A nil part has none and takes none.
type Part struct {
	Kind Kind
	// Address gives its place, as "T1", "T1C3", "T1R5", "T1.rows" and "T1.header" do. Index is that number less one.
	Address string
	Index   int
	Title   string
	Role    Role
	// Given means that the user chose the role, and Declared that a model states it.
	Given, Declared bool
	// Doubtful means that the role is a guess that the user should check.
	Doubtful bool
	// uniqueTitle means that no other part has the title.
	uniqueTitle bool
	// isCorner means that it is a first column, whose title may be that of the whole table.
	isCorner bool
}

// Key returns the name by which a mapping best refers to the part. A title lasts when a column is put before it.
func (p *Part) Key() string {
	if p.uniqueTitle {
		return p.Title
	}
	return p.Address
}

// Setting returns the key of the answer that gives the part its role.
func (p *Part) Setting() string { return SettingPrefix + p.Key() }

// IsFixed reports whether the role is beyond guessing.
func (p *Part) IsFixed() bool { return p != nil && (p.Given || p.Declared) }

// Propose sets the role, unless it is fixed.
func (p *Part) Propose(role Role) {
	if p != nil && !p.IsFixed() {
		p.Role = role
	}
}

// Doubt marks the role for the user to check, unless it is fixed.
func (p *Part) Doubt() {
	if p != nil && !p.IsFixed() {
		p.Doubtful = true
	}
}

// FixedAxis returns what the part is known to name, if anything.
func (p *Part) FixedAxis() heading.Axis {
	if !p.IsFixed() {
		return heading.NoAxis
	}
	return p.Role.Axis()
}

// takes reports whether a part of the kind can have a role.
func (k Kind) takes(role Role) bool {
	d, known := role.definition()
	hasValues := d.meaning.Role != heading.Unknown
	isOfHeader := role == Titles || role == Data
	switch {
	case !known:
		return false
	case k == Values:
		return hasValues
	case k == Row:
		return hasValues || role == Grid
	case k == RowsAre:
		return role.IsKey()
	}
	return isOfHeader == (k == FirstRow)
}
