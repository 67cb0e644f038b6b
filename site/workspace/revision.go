package workspace

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"strings"
	"sync"

	"gaplab/core/format"
	"gaplab/core/gap"
	"gaplab/site/library"
	"gaplab/site/link"
	"gaplab/site/request"
	"gaplab/site/worker"
)

const (
	// LargeText is the size in bytes past which a text box takes seconds to lay a text out.
	LargeText = 250_000
	// smallPairs is the most pairs of an instance that is solved unasked, and written with its columns lined up.
	smallPairs = 2_000
	// bytesPerNumber is about what a number takes as text, and bytesPerAmount what it takes in memory.
	bytesPerNumber = 5
	bytesPerAmount = 8
)

// Revision is one state of the instance. It never changes, but for being read once.
// Whatever is worked out from an instance names its revision, and so can tell when it is out of date.
type Revision struct {
	// source lacks its text while that is still to be written from edited.
	source link.Source
	// edited is the instance that the text is a snapshot of, if it is one.
	edited *gap.Instance
	// snapshot and tables write the instance as text when first asked, since most revisions never are.
	snapshot, tables func() string
	// slot is where the revision is saved. It is nil unless the instance is the user's own.
	slot *library.Slot
	// reading is nil while a long text is still being typed.
	reading *Reading
}

// Reading is what a revision's text was read as. Entry is nil if Err is not.
type Reading struct {
	File  *format.Document
	Entry *format.Entry
	Err   error
	// Mapping is nil unless the text is tables.
	Mapping *format.Mapping
}

// IsWaiting reports whether the text is to be read again once a reader has been fetched.
func (r *Reading) IsWaiting() bool { return errors.Is(r.Err, format.ErrReaderAbsent) }

func fromSource(source link.Source, slot *library.Slot) *Revision {
	source.Own = false
	return &Revision{source: source, slot: slot}
}

// fromEdit returns a revision that needs no reading.
func fromEdit(in *gap.Instance, slot *library.Slot) *Revision {
	entry := &format.Entry{Instance: in}
	return &Revision{
		source:   link.Source{Edited: true},
		edited:   in,
		snapshot: sync.OnceValue(func() string { return format.Snapshot(in) }),
		tables:   tablesOf(in),
		slot:     slot,
		reading:  &Reading{File: &format.Document{Format: "tables", Entries: []*format.Entry{entry}}, Entry: entry},
	}
}

func (r *Revision) read() {
	if r.reading != nil && !r.reading.IsWaiting() {
		return
	}
	r.reading = read(r.source)
	// An answer about a column or an agent goes when that does.
	for stray := r.reading.strayAnswer(); stray != ""; stray = r.reading.strayAnswer() {
		r.source.Answers = withChanges(r.source.Answers, format.Answers{stray: ""})
		r.reading = read(r.source)
	}
	switch {
	case r.source.Edited:
		// The text box shows the instance as it was edited, whatever goal has been chosen since.
		plain := r.reading
		if len(r.source.Answers) > 0 {
			plain = read(link.Source{Text: r.source.Text})
		}
		if plain.Entry != nil {
			r.edited = plain.Entry.Instance
			r.tables = tablesOf(r.edited)
		}
	case r.source.Recipe != nil && r.Instance() != nil && bytesPerNumber*numbers(r.Instance()) < LargeText:
		r.tables = tablesOf(r.Instance())
	}
}

func read(source link.Source) *Reading {
	inspected := format.Inspect([]format.Part{{Text: source.File()}}, source.Answers)
	r := &Reading{Err: inspected.Err, Mapping: inspected.Mapping}
	if r.Err == nil {
		r.File = inspected.Document
		r.Entry, r.Err = r.File.Pick(max(1, source.Number))
	}
	return r
}

// strayAnswer returns the setting of an answer that is about nothing in the text, or "".
func (r *Reading) strayAnswer() string {
	if stray, found := errors.AsType[*format.StrayAnswer](r.Err); found {
		return stray.Setting
	}
	return ""
}

// withChanges returns a copy of some answers with others in their place. An empty one takes an answer back.
func withChanges(answers, changes format.Answers) format.Answers {
	changed := format.Answers{}
	maps.Copy(changed, answers)
	maps.Copy(changed, changes)
	maps.DeleteFunc(changed, func(_, value string) bool { return value == "" })
	return changed
}

// keepRanking marks an edited instance's costs as the ranks that they were.
func (r *Revision) keepRanking(ranking *format.Ranking) {
	r.reading.Entry.Ranking = ranking
	r.source.Answers = ranking.Answers()
}

// Answer returns what the user has answered for a setting, or "".
func (r *Revision) Answer(setting string) string { return r.source.Answers[setting] }

// Source returns the revision in the form that workers, links and storage get, which loses nothing.
func (r *Revision) Source() link.Source {
	source := r.source
	if r.snapshot != nil {
		source.Text = r.snapshot()
	}
	return source
}

// Number says which of a file's instances is meant, from 1.
func (r *Revision) Number() int { return max(1, r.source.Number) }

// HasChoices reports whether the user has said how to read the text, or which of its instances.
func (r *Revision) HasChoices() bool { return len(r.source.Answers) > 0 || r.source.Number > 1 }

// Text returns the revision as people read and edit it.
func (r *Revision) Text() string {
	if r.tables != nil {
		return r.tables()
	}
	return r.source.File()
}

// Size is about the bytes of the revision's text, and takes no time to find.
func (r *Revision) Size() int {
	if r.edited != nil {
		return bytesPerAmount * numbers(r.edited)
	}
	return len(r.source.Text)
}

// Reading returns how the text was read, or nil if it has not been yet.
func (r *Revision) Reading() *Reading { return r.reading }

// Entry returns the instance with what is known of it, or nil if there is none.
func (r *Revision) Entry() *format.Entry {
	if r.reading == nil {
		return nil
	}
	return r.reading.Entry
}

// Instance returns the instance, which must not be changed, or nil if there is none.
func (r *Revision) Instance() *gap.Instance {
	if entry := r.Entry(); entry != nil {
		return entry.Instance
	}
	return nil
}

// IsSmall reports whether there is an instance, and it is quick to solve and to draw.
func (r *Revision) IsSmall() bool { return r.Instance() != nil && isSmall(r.Instance()) }

// Job returns a solve of the revision's instance, which it must have.
func (r *Revision) Job(options request.Options) worker.Job {
	options.Answers = r.source.Answers
	options.Instance = r.Number()
	return worker.Job{Text: r.Source().File(), Options: options, Instance: r.Instance()}
}

// content returns a revision that has been read as an entry of the library.
func (r *Revision) content(settings *link.Settings) library.Content {
	content := library.Content{
		Kind:     library.Instance,
		Title:    "Untitled",
		Summary:  "cannot be read yet",
		Data:     r.Source(),
		Settings: settings,
	}
	if in := r.Instance(); in != nil {
		content.Title = cmp.Or(strings.TrimSpace(in.Name), firstNames(in.Agents), content.Title)
		content.Summary = fmt.Sprint(gap.Count(len(in.Agents), "agent"), ", ", gap.Count(len(in.Jobs), "job"))
	}
	return content
}

// firstNames tells an instance with no title by its first agents.
func firstNames(agents []string) string {
	const shown = 3
	var names []string
	for _, name := range agents {
		name = strings.TrimSpace(name)
		switch {
		case name == "":
		case len(names) == shown:
			return strings.Join(names, ", ") + " and others"
		default:
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}

func isSmall(in *gap.Instance) bool { return len(in.Agents)*len(in.Jobs) <= smallPairs }

func numbers(in *gap.Instance) int { return len(in.Agents) * len(in.Jobs) * (1 + len(in.Resources)) }
