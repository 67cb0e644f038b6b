package mapper

import (
	"errors"

	"gaplab/core/format"
	. "gaplab/site/ui"
)

// shownDoubts is how many are asked at once. The next appears as one is answered.
const shownDoubts = 2

// Questions returns the question that the reading stopped at, or else the guesses that it made.
// opening is called before the panel opens.
func (m *Mapper) Questions(opening func()) *Node {
	reading := m.workspace.Current().Reading()
	if question, asked := errors.AsType[*format.Question](reading.Err); asked {
		return El("div", m.questionView(question, false, opening).With(A("role", "alert")))
	}
	if reading.Entry == nil || len(reading.Entry.Doubts) == 0 {
		return nil
	}
	doubts := reading.Entry.Doubts[:min(shownDoubts, len(reading.Entry.Doubts))]
	return El("div", Each(doubts, func(_ int, doubt *format.Question) *Node {
		return m.questionView(doubt, true, opening).With(A("role", "group"), Label("A guess to check"))
	}))
}

func (m *Mapper) questionView(question *format.Question, isGuess bool, opening func()) *Node {
	choices := Each(question.Choices, func(at int, choice format.Choice) *Node {
		answer := func() {
			m.Hold()
			m.workspace.Answer(question.Setting, choice.Value)
			m.runner.Preview()
			m.screen.Focus(ReadingID)
		}
		return Button(choice.Label, answer, Class("guess", isGuess && at == 0))
	})
	other := Button("None of these", func() {
		opening()
		m.openAt(question.Setting)
	})
	return El("div.question", El("p", question.Text), El("div.row", choices, If(m.mapping() != nil, other)))
}
