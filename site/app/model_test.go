package app_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gaplab/site/ui"
)

// state is what a tab should show. work numbers the user's own pieces of work from 1, and is 0 for anything else.
type state struct {
	plain
	work int
}

// user is a tab, and the history that it should have.
type user struct {
	*tab
	now          state
	past, future []state
	// deleted means that the user has deleted the open instance from My work, so a reload may show another.
	deleted bool
}

// simulation is a browser under random use, and all that has been entered in it.
type simulation struct {
	*browser
	random *rand.Rand
	users  []*user
	links  []sharedLink
	works  int
	// entered holds the instances that must be within reach, and deleted those that need not, by the site's address.
	entered, deleted map[string]map[string]bool
	studyFiles       map[string][]string
	log              []string
}

type sharedLink struct {
	fragment string
	// instance is nil in a link to a study.
	instance *plain
}

func TestRandomUseLosesNothing(t *testing.T) {
	for seed := range uint64(40) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			s := &simulation{
				browser:    newBrowser(t),
				random:     rand.New(rand.NewPCG(seed, 2)),
				entered:    map[string]map[string]bool{home: {}, sibling: {}},
				deleted:    map[string]map[string]bool{home: {}, sibling: {}},
				studyFiles: map[string][]string{},
			}
			s.openTab(nil)
			s.paste(s.users[0])
			for range 60 {
				s.step()
				s.check()
			}
		})
	}
}

func (s *simulation) step() {
	actions := []struct {
		name   string
		weight int
		do     func(*user)
	}{
		{"edit", 18, s.edit}, {"paste", 2, s.paste}, {"undo", 4, s.undo}, {"redo", 2, s.redo}, {"solve", 2, s.solve},
		{"reload", 3, s.reload}, {"share", 2, s.share}, {"follow a link", 2, s.follow}, {"example", 1, s.example},
		{"open a tab", 2, s.openTab}, {"close", 1, s.closeTab}, {"algorithm", 1, s.chooseAlgorithm},
		{"open", 2, s.openEntry}, {"rename", 1, s.rename}, {"delete", 1, s.delete}, {"study", 1, s.addStudyFile},
	}
	var urn []int
	for at, action := range actions {
		urn = append(urn, slices.Repeat([]int{at}, action.weight)...)
	}
	action, at := actions[pick(s.random, urn...)], s.random.IntN(len(s.users))
	s.log = append(s.log, fmt.Sprint(action.name, " in tab ", at))
	// Turning to another tab takes longer than the wait before a save.
	for _, u := range s.users {
		if u != s.users[at] || action.name == "open a tab" {
			u.settle()
		}
	}
	action.do(s.users[at])
	// A tab's own timers, and news of the other tabs, come at once or late.
	for _, u := range s.users {
		if s.random.IntN(3) > 0 {
			u.settle()
		}
		if s.random.IntN(3) > 0 {
			u.app.Sync()
		}
	}
}

func (s *simulation) fail(format string, args ...any) {
	s.t.Helper()
	s.t.Fatalf("after %s:\n%s", strings.Join(s.log, ", "), fmt.Sprintf(format, args...))
}

func (s *simulation) check() {
	for at, u := range s.users {
		if u.instance() == nil {
			s.fail("tab %d has no instance: %s", at, u.text())
		}
		if got := plainOf(u.instance()); got.String() != u.now.String() {
			s.fail("tab %d shows\n%s\nnot\n%s", at, got, u.now)
		}
	}
	for _, address := range []string{home, sibling} {
		instances, studies := s.withinReach(address)
		for instance := range s.entered[address] {
			if !instances[instance] {
				s.fail("%s has lost\n%s", address, instance)
			}
		}
		for _, name := range s.studyFiles[address] {
			if !strings.Contains(studies, name) {
				s.fail("%s has lost the file %s", address, name)
			}
		}
	}
}

// withinReach opens everything in My work, in a copy of the browser. What a tab shows of the user's own counts too.
func (s *simulation) withinReach(address string) (instances map[string]bool, studies string) {
	instances = map[string]bool{}
	for _, u := range s.users {
		if u.address == address && u.now.work > 0 {
			instances[u.now.String()] = true
		}
	}
	probe := s.copied().start(address)
	for _, line := range probe.myWork("Instances") {
		probe.act(line, "Open")
		instances[plainOf(probe.instance()).String()] = true
	}
	for _, line := range probe.myWork("Studies") {
		probe.act(line, "Open")
		studies += probe.text()
	}
	return instances, studies
}

// show notes that a tab has gone on to another state. A change to the user's own work may take the place of what it
// was, unless another tab still shows that.
func (s *simulation) show(u *user, next state) {
	before := u.now
	u.now = next
	showsBefore := func(other *user) bool {
		return other.address == u.address && other.now.work > 0 && other.now.String() == before.String()
	}
	if next.work > 0 && next.work == before.work && !slices.ContainsFunc(s.users, showsBefore) {
		delete(s.entered[u.address], before.String())
	}
	u.deleted = s.deleted[u.address][next.String()]
	if next.work > 0 && !u.deleted {
		s.entered[u.address][next.String()] = true
	}
}

func (s *simulation) push(u *user, next state) {
	u.past = append(u.past, u.now)
	u.future = nil
	s.show(u, next)
}

func (s *simulation) newWork() int {
	s.works++
	return s.works
}

func (s *simulation) edit(u *user) {
	next := state{u.now.clone(), u.now.work}
	i, j := s.random.IntN(min(largestSide, len(next.Agents))), s.random.IntN(min(largestSide, len(next.Jobs)))
	change := pick(s.random, edits...)(s.random, &next.plain, i, j)
	if next.String() == u.now.String() {
		return
	}
	change(u.tab)
	// Choosing a goal is a way to read an example, and does not make it the user's own.
	if next.work == 0 && next.Maximise == u.now.Maximise {
		next.work = s.newWork()
	}
	s.push(u, next)
}

func (s *simulation) paste(u *user) {
	next := state{randomPlain(s.random), s.newWork()}
	if s.random.IntN(2) == 0 {
		u.paste(next.file())
	} else {
		u.drop("rota.json", next.file())
	}
	s.push(u, next)
}

func (s *simulation) travel(u *user, button string, from, to *[]state) {
	if last := len(*from) - 1; last >= 0 {
		u.click(button)
		next := (*from)[last]
		*from = (*from)[:last]
		*to = append(*to, u.now)
		s.show(u, next)
	}
}

func (s *simulation) undo(u *user) { s.travel(u, "Undo", &u.past, &u.future) }

func (s *simulation) redo(u *user) { s.travel(u, "Redo", &u.future, &u.past) }

func (s *simulation) solve(u *user) {
	if len(u.now.Jobs) > largestSide {
		return
	}
	u.choose("Algorithm", "auto")
	want := "No assignment exists"
	if best, found := u.now.optimum(nil); found {
		want = fmt.Sprintf(" %d Optimal", best)
	}
	if got := u.solve(); !strings.Contains(got, want) {
		s.fail("%s gives %q, not %q", u.now, got, want)
	}
}

func (s *simulation) chooseAlgorithm(u *user) { u.choose("Algorithm", pick(s.random, "exact", "mth")) }

// takeAsShown is for a page that may open on any of several instances.
func (s *simulation) takeAsShown(u *user) {
	u.now = state{plain: plainOf(u.instance())}
	u.past = nil
	u.future = nil
	u.deleted = false
	if u.app.Workspace().EntryID() != "" {
		u.now.work = s.newWork()
	}
}

func (s *simulation) reload(u *user) {
	u.reload()
	u.navigate("solve")
	u.past = nil
	u.future = nil
	if u.deleted {
		s.takeAsShown(u)
	}
}

func (s *simulation) openTab(*user) {
	const mostTabs = 4
	if len(s.users) < mostTabs {
		u := &user{tab: s.open(pick(s.random, home, home, home+"index.html", sibling))}
		u.address = strings.TrimSuffix(u.address, "index.html")
		u.iterations = 1000
		s.takeAsShown(u)
		s.users = append(s.users, u)
	}
}

func (s *simulation) closeTab(u *user) {
	if len(s.users) > 1 {
		u.app.Leave()
		s.users = slices.DeleteFunc(s.users, func(other *user) bool { return other == u })
	}
}

func (s *simulation) share(u *user) {
	if s.random.IntN(3) > 0 {
		s.links = append(s.links, sharedLink{u.link(), new(u.now.clone())})
		return
	}
	u.navigate("compare")
	s.links = append(s.links, sharedLink{fragment: u.link()})
	u.navigate("solve")
}

// showOther opens an instance that is not the user's own. Opening what is open already is no step to undo.
func (s *simulation) showOther(u *user, open func(), want plain) {
	before := u.app.Workspace().Current()
	open()
	if u.app.Workspace().Current() != before {
		s.push(u, state{plain: want})
	} else if want.String() != u.now.String() {
		s.fail("%s did not open", want)
	}
}

func (s *simulation) follow(u *user) {
	if len(s.links) == 0 {
		return
	}
	shared := pick(s.random, s.links...)
	if shared.instance != nil {
		s.showOther(u, func() { u.navigate(shared.fragment) }, *shared.instance)
		return
	}
	u.navigate(shared.fragment)
	u.fire(u.app.View(), "keydown", ui.Event{Key: "Escape"})
	u.navigate("solve")
}

func (s *simulation) example(u *user) {
	first := plainOf(newBrowser(s.t).start(home).instance())
	s.showOther(u, func() { u.choose("Examples", "0") }, first)
}

// openEntry opens any instance of My work.
func (s *simulation) openEntry(u *user) {
	lines := u.myWork("Instances")
	if len(lines) == 0 {
		u.click("Close")
		return
	}
	before := u.app.Workspace().Current()
	u.act(pick(s.random, lines...), "Open")
	if u.app.Workspace().Current() == before {
		return
	}
	// The history may hold earlier states of the same work, which the model cannot tell. So it undoes no further.
	s.takeAsShown(u)
	s.show(u, u.now)
}

func (s *simulation) rename(u *user) {
	if lines := u.myWork("Instances"); len(lines) > 0 {
		u.act(pick(s.random, lines...), "Rename")
		u.typeInto("Name", pick(s.random, awkwardNames...))
		u.click("Save")
	}
	u.click("Close")
}

func (s *simulation) delete(u *user) {
	lines := u.myWork("Instances")
	if at := slices.IndexFunc(lines, func(n *ui.Node) bool { return attr(n, "aria-current") == "true" }); at >= 0 {
		u.act(lines[at], "Delete")
		if s.random.IntN(2) == 0 {
			u.click("Bring it back")
		} else {
			s.forget(u.address, u.now.String())
		}
	}
	u.click("Close")
}

func (s *simulation) forget(address, instance string) {
	delete(s.entered[address], instance)
	s.deleted[address][instance] = true
	for _, u := range s.users {
		u.deleted = u.deleted || u.address == address && u.now.String() == instance
	}
}

func (s *simulation) addStudyFile(u *user) {
	name := fmt.Sprintf("file-%d.json", len(s.log))
	u.navigate("compare")
	u.drop(name, randomPlain(s.random).file())
	u.navigate("solve")
	u.settle()
	s.studyFiles[u.address] = append(s.studyFiles[u.address], name)
}
