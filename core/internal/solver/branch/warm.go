package branch

import "gaplab/core/internal/solver/programme"

// warmStart is the basis of a linear relaxation, in a form that suits any restriction of its programme.
// It goes by the variables' Source. The rows that are tight are those with a price.
type warmStart struct {
	isBasic, isTied []bool
}

// warmStart returns the basis of the latest solve of the root's programme.
func (l *linear) warmStart() *warmStart {
	w := &warmStart{isBasic: make([]bool, len(l.Variables)), isTied: make([]bool, len(l.Variables))}
	for v, variable := range l.Variables {
		w.isBasic[variable.Source] = l.simplex.IsBasic(v)
	}
	for at, price := range l.simplex.Prices {
		if from := l.sources[at]; from.row == programme.None && price != 0 {
			w.isTied[l.Variables[from.tied].Source] = true
		}
	}
	return w
}

// startFrom suggests a basis before the first solve. The function must have the prices that go with it.
func (l *linear) startFrom(w *warmStart) {
	var columns, tightRows []int
	for v, variable := range l.Variables {
		if w.isBasic[variable.Source] {
			columns = append(columns, v)
		}
		if opener := l.Blocks[variable.Agent].Opener; w.isTied[variable.Source] && opener != programme.None {
			l.addTie(int32(v), opener)
		}
	}
	for at, from := range l.sources {
		if from.row == programme.None || l.prices[from.row] != 0 && l.prices[from.row]*from.sign >= 0 {
			tightRows = append(tightRows, at)
		}
	}
	l.simplex.Suggest(columns, tightRows)
}
