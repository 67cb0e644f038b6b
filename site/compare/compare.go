// Package compare is the view of studies: comparing algorithms, and tuning one.
package compare

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"gaplab/core/format"
	"gaplab/site/files"
	"gaplab/site/library"
	"gaplab/site/link"
	"gaplab/site/notice"
	"gaplab/site/platform"
	"gaplab/site/ui/figure"
	"gaplab/site/workspace"
)

// What a study runs on, as [link.Study] has it.
const (
	onFamily  = "family"
	onCurrent = "current"
	onFiles   = "files"
	onPaper   = "paper"
)

// The budgets of a run, as [link.Study] has them.
const (
	byRule       = "rule"
	byTime       = "time"
	byIterations = "iterations"
)

// What the form's empty boxes stand for.
const (
	defaultCount      = 12
	defaultSeeds      = 3
	defaultIterations = 2000
	defaultSeconds    = "0.2"
)

const noContender = -1

// Needs is what a lab works with.
type Needs struct {
	Workers   platform.Workers
	Clock     platform.Clock
	Screen    platform.Screen
	Workspace *workspace.Workspace
	Library   *library.Library
	Notices   *notice.Board
	Figures   *figure.Figures
	Files     *files.Exchange
	// OnChange follows every change of the form.
	OnChange func()
	// OpenRun repeats a run under Solve, and UseSettings only sets them there.
	OpenRun     func(link.Source, link.Settings)
	UseSettings func(link.Settings)
}

// Lab holds the form of a study, and the study that was last started from it.
type Lab struct {
	needs Needs

	form link.Study
	// slot is where the form is saved. It is nil until the user changes the form.
	slot *library.Slot
	// unsaved means that storage has not heard of the form as it stands, and recalled that the form came from there.
	unsaved, recalled bool
	// colours holds each contender's, and unfolded is the one whose parameters are on show, or noContender.
	colours  []int
	unfolded int
	// setAside holds the levels of the parameters that have been unticked, by name.
	setAside map[string][]string
	// workers is as typed. It suits the device, and so is no part of a study.
	workers string
	fault   error

	// study is nil until one is started.
	study    *study
	deadline *platform.Timer
	// summaries counts those of all studies, so that a chart can tell a new one.
	summaries int
	// target is the deviation of the time-to-target chart, as chosen.
	target string
}

// New returns a lab with the form that the tab last had.
func New(needs Needs) *Lab {
	l := &Lab{
		needs:    needs,
		workers:  strconv.Itoa(needs.Workers.Cores()),
		deadline: platform.NewTimer(needs.Clock),
		target:   "1",
	}
	l.setForm(DefaultForm())
	l.recalled = l.recall()
	return l
}

// setForm replaces the form, and all that goes with it.
func (l *Lab) setForm(form link.Study) {
	l.form = completed(form)
	l.setContenders(slices.Clone(form.Variants))
	l.setAside = map[string][]string{}
}

// DefaultForm returns the study that Compare offers at first.
func DefaultForm() link.Study {
	return completed(link.Study{Variants: []string{"ls1fa", "rssa", "ts1", "grasp"}, Family: link.Family{"type": "c"}})
}

// IsDefault reports whether nothing of a form is the user's.
func IsDefault(form link.Study) bool { return link.JSON(completed(form)) == link.JSON(DefaultForm()) }

// completed fills in what a link or storage may leave out.
func completed(form link.Study) link.Study {
	family := link.Family{}
	maps.Copy(family, form.Family)
	form.Family = family
	form.On = cmp.Or(form.On, onFamily)
	form.Budget = cmp.Or(form.Budget, byRule)
	return form
}

// Shared returns the form for a link, without the files that it does not use.
func (l *Lab) Shared() *link.Study {
	form := l.form
	if form.On != onFiles {
		form.Files = nil
	}
	return &form
}

// UsesCurrentInstance reports whether the study runs on the instance under Solve.
func (l *Lab) UsesCurrentInstance() bool { return l.form.On == onCurrent }

// changed follows every change that the user makes to the form, which makes it their own.
func (l *Lab) changed() {
	if l.slot == nil {
		l.slot = library.NewSlot("")
	}
	l.unsaved = true
	// An error was about the form as it stood.
	l.fault = nil
	l.needs.OnChange()
}

// AddFiles adds each file's instances to the study, up to the first that cannot be read.
func (l *Lab) AddFiles(read []files.File) {
	l.fault = nil
	for at, file := range read {
		text, err := files.Text(file)
		if err == nil {
			_, err = format.ReadText(text, nil)
		}
		if errors.Is(err, format.ErrReaderAbsent) {
			l.needs.Workspace.AfterFetch(func() { l.AddFiles(read[at:]) })
			return
		}
		if err != nil {
			l.fault = fmt.Errorf("%s: %w", file.Name, referToSolve(err))
			return
		}
		l.form.On = onFiles
		l.form.Files = append(l.form.Files, link.File{Name: file.Name, Text: text})
		l.changed()
	}
}

// referToSolve turns a question, which this view cannot ask, into advice.
func referToSolve(err error) error {
	if question, asked := errors.AsType[*format.Question](err); asked {
		return errors.New(question.Text + " Open the file under Solve to answer that")
	}
	return err
}
