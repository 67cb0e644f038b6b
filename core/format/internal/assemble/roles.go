package assemble

import (
	"slices"

	"gaplab/core/format/internal/heading"
	"gaplab/core/format/internal/mapping"
	"gaplab/core/gap"
)

// The roles of the rules that a list can turn out to hold, whatever its title first seemed to say.
var (
	minimumRole    = heading.RoleOf(gap.ResourceMinimumsRule)
	jobMinimumRole = heading.RoleOf(gap.JobMinimumsRule)
	openingRole    = heading.RoleOf(gap.OpeningCostsRule)
	teamsRole      = heading.RoleOf(gap.TeamsRule)
)

// assignRoles files every piece but the costs under its role.
func (a *assembler) assignRoles(pieces []*Piece, costs *Piece) error {
	for _, p := range pieces {
		if p == costs {
			continue
		}
		settled, err := a.settleRole(p)
		if err != nil {
			return err
		}
		for _, piece := range settled {
			a.file(piece, piece.Role)
		}
	}
	a.takeFromCapacities()
	if err := a.takeHeadcounts(pieces); err != nil {
		return err
	}
	a.takeJobMinimums(pieces)
	return nil
}

func (a *assembler) file(p *Piece, role heading.Role) {
	p.Role = role
	p.publish()
	a.byRole[role] = append(a.byRole[role], p)
}

// settleRole tells demands from capacities by their shape, where the title does not: "Hours" could be either.
func (a *assembler) settleRole(p *Piece) ([]*Piece, error) {
	switch {
	case p.Fixed && p.Role == heading.Demand:
		if !a.isDemandMatrix(p) && p.isLine() {
			p = p.upright()
			p.List = true
		}
		return []*Piece{p}, nil
	case p.Hint == heading.Opening && p.isLine() && p.sideOf(a.main) != alongColumns:
		p.Role = openingRole
		return p.Lists(), nil
	case p.Role.IsCostOrProfit():
		a.leaveAside(p)
		p.Source.Doubt()
		return nil, nil
	case p.Role != heading.Unknown && p.Role != heading.Demand:
		return []*Piece{p}, nil
	}
	if p.Role == heading.Unknown && p.listTitle() != a.Name {
		p.Resource = p.listTitle()
	}
	p.guessed = p.Role == heading.Unknown
	if a.isDemandMatrix(p) {
		p.Role = heading.Demand
		return []*Piece{p}, nil
	}
	return a.settleLists(p)
}

// isDemandMatrix reports whether a piece has a value per pair, or seems meant to.
func (a *assembler) isDemandMatrix(p *Piece) bool {
	straight, transposed := p.hasShapeOf(a.main)
	switch {
	case p.List:
		return false
	case straight || transposed:
		return true
	case min(p.Rows, p.Columns) <= 1:
		return false
	}
	namesJobs := sharedNames(slices.Concat(p.RowNames, p.ColumnNames), a.main.ColumnNames) > 0
	return p.Role == heading.Demand || namesJobs || p.Columns > gap.MaxResources
}

func (a *assembler) settleLists(p *Piece) ([]*Piece, error) {
	if p.Columns > 1 && (p.Rows == 1 || sharedNames(p.ColumnNames, a.main.RowNames) > 0) {
		p = p.Transposed()
	}
	if p.guessed && p.Columns > 1 && p.ColumnNames != nil && p.sideOf(a.main) != eitherSide {
		return a.settleColumns(p)
	}
	along := p.sideOf(a.main)
	isLabelledValue := p.Rows == 1 && p.ColumnNames == nil && p.RowNames != nil
	switch title := p.listTitle(); {
	case p.guessed && (heading.IsRemark(title) || heading.IsIdentifier(title) && !heading.CountsPeople(title)):
		a.leaveAside(p)
		return nil, nil
	case along == alongRows, along == eitherSide && p.Hint == heading.Least && p.RowAxis != heading.Jobs:
		// Hours per agent are what the agent has.
		p.Role = heading.Capacity
		return p.Lists(), nil
	case along == alongColumns && p.Columns == 1, p.Role == heading.Demand:
		p.Role = heading.Demand
		p.List = true
		return []*Piece{p}, nil
	case isLabelledValue || !p.HasNumber():
		a.leaveAside(p)
		return nil, nil
	}
	return nil, a.roleQuestion(p)
}

// settleColumns settles a table of lists one by one, since it does not say what they have in common.
func (a *assembler) settleColumns(p *Piece) ([]*Piece, error) {
	p.Source.Propose(mapping.Unexplained)
	var settled []*Piece
	for c, name := range p.ColumnNames {
		list := p.Column(c, heading.Label(name))
		if list.Role == heading.Total {
			a.leaveAside(list)
			continue
		}
		more, err := a.settleRole(list)
		if err != nil {
			return nil, err
		}
		settled = append(settled, more...)
	}
	return settled, nil
}
