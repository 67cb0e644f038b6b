package assemble

import (
	"fmt"
	"slices"

	"gaplab/core/format/internal/heading"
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
	a.byRole[role] = append(a.byRole[role], p)
}

// settleRole tells demands from capacities by their shape, where the title does not: "Hours" could be either.
func (a *assembler) settleRole(p *Piece) ([]*Piece, error) {
	switch {
	case p.Hint == heading.Opening && min(p.Rows, p.Columns) == 1 && p.sideOf(a.main) != alongColumns:
		p.Role = openingRole
		return p.Lists(), nil
	case p.Role.IsCostOrProfit():
		a.leaveAside(p)
		return nil, nil
	case p.Role != heading.Unknown && p.Role != heading.Demand:
		return []*Piece{p}, nil
	}
	if p.Role == heading.Unknown && p.Title != a.Name {
		p.Resource = p.Title
	}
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
	along := p.sideOf(a.main)
	isLabelledValue := p.Rows == 1 && p.ColumnNames == nil && p.RowNames != nil
	switch {
	case along == alongRows, along == eitherSide && p.Hint == heading.Least && p.RowAxis != heading.Jobs:
		// Hours per agent are what the agent has.
		p.Role = heading.Capacity
		return p.Lists(), nil
	case along == alongColumns && p.Columns == 1, p.Role == heading.Demand:
		p.Role = heading.Demand
		p.List = true
		return []*Piece{p}, nil
	case isLabelledValue || !p.hasNumber():
		a.leaveAside(p)
		return nil, nil
	}
	return nil, fmt.Errorf(`%s does not say what it holds: give it a title such as "Demand" or "Capacity"`, p)
}
