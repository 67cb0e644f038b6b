package app_test

import (
	"encoding/json"
	"fmt"
	"hash/fnv"
	"io"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"time"

	"gaplab/site/examples"
	"gaplab/site/ui"
)

func pick[T any](random *rand.Rand, list ...T) T { return list[random.IntN(len(list))] }

func randomEvent(random *rand.Rand, n *ui.Node) ui.Event {
	file := pick(random, "1,2\n3,4", examples.Text("parcels"), "2\n1 1 1 1 1\n1 1 2 2 2")
	keys := []string{
		"Enter", "Escape", "ArrowLeft", "ArrowRight", "ArrowDown", "End", "F2", "z", "y", "n", "p", "1", " ",
	}
	e := ui.Event{
		Value:       pick(random, "", "0", "1", "2", "3", "-1", "x", "[1 2 3]", "0.5", "ts1", "any", "1\t2\n3\t4"),
		Key:         pick(random, keys...),
		Checked:     random.IntN(2) == 0,
		ReplacedAll: random.IntN(2) == 0,
		Ctrl:        random.IntN(4) == 0,
		Left:        random.IntN(900),
		Top:         random.IntN(9000),
		Files:       []ui.File{{Name: "a.csv", Data: []byte(file)}},
	}
	var options []string
	for _, child := range usable(n) {
		if child.Tag == "option" && n.Tag == "select" {
			options = append(options, attr(child, "value"))
		}
	}
	if options != nil {
		e.Value = pick(random, options...)
	} else if n.Tag == "textarea" {
		e.Value = pick(random, "nonsense", "1,2\n3,4", examples.Text("theses"), everyRule,
			`{"cost":[[1,null]],"unassignedCost":1}`, `{"objective":"min-max-load","cost":[[-1,2],[0,0]]}`)
	}
	return e
}

// clickAtRandom fires one handler of the page, and checks some of its charts.
func (p *tab) clickAtRandom(random *rand.Rand) {
	var active []*ui.Node
	for _, n := range usable(p.app.View()) {
		if n.Chart != nil && random.IntN(8) == 0 {
			if options := n.Chart.Options(); !json.Valid([]byte(options)) || options == "{}" {
				p.t.Fatalf("the chart %v cannot be drawn", n.Attrs)
			}
		}
		if len(n.Handlers) > 0 && (n.Tag != "td" || random.IntN(10) == 0) {
			active = append(active, n)
		}
	}
	n := pick(random, active...)
	p.fire(n, pick(random, n.Handlers...).Event, randomEvent(random, n))
}

// A fault in the page's program would end it, so no order of clicks, keys and late answers may cause one.
func TestAnyUseKeepsThePageWholeAndTheWorkSaved(t *testing.T) {
	for seed := range uint64(30) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			p, random := newBrowser(t).open(home), rand.New(rand.NewPCG(seed, 1))
			p.iterations = 60
			for range 250 {
				if random.IntN(10) == 0 {
					p.checkThatDrawingChangesNothing()
				}
				p.solveTime = pick(random, 0, time.Second, time.Minute)
				p.clickAtRandom(random)
				if random.IntN(30) == 0 {
					lesson := "learn/" + pick(random, "ants", "fairness", "uncertainty")
					p.navigate(pick(random, "solve", "solve", "compare", lesson, lesson))
					p.checkThatDrawingChangesNothing()
				}
				p.wait(pick(random, 0, 1, 100))
			}
			p.navigate("solve")
			p.myWork("Instances")
			// The instance may have been deleted from My work.
			if keep := "Keep the open instance"; strings.Contains(p.text(), keep) {
				p.click(keep)
			}
			before := p.instance()
			p.reload()
			if before != nil && !reflect.DeepEqual(before, p.instance()) {
				t.Fatalf("%+v comes back as %+v", before, p.instance())
			}
		})
	}
}

func (p *tab) checkThatDrawingChangesNothing() {
	before := stateOf(p)
	p.app.View()
	if stateOf(p) != before {
		p.t.Fatalf("drawing changed the page's state: %s", p.text())
	}
}

// stateOf hashes all that the page holds, private fields too, and what it has asked of its platform.
func stateOf(p *tab) uint64 {
	hash := fnv.New64a()
	seen := map[uintptr]bool{reflect.ValueOf(p).Pointer(): true}
	writeState(hash, reflect.ValueOf([]any{p.app, p.storage, p.session, p.fragment, len(p.queue)}), seen)
	return hash.Sum64()
}

func writeState(out io.Writer, v reflect.Value, seen map[uintptr]bool) {
	switch v.Kind() {
	case reflect.Pointer:
		_, _ = fmt.Fprint(out, v.Pointer())
		if !v.IsNil() && !seen[v.Pointer()] {
			seen[v.Pointer()] = true
			writeState(out, v.Elem(), seen)
		}
	case reflect.Interface:
		writeState(out, v.Elem(), seen)
	case reflect.Struct:
		for at := range v.NumField() {
			writeState(out, v.Field(at), seen)
		}
	case reflect.Slice, reflect.Array:
		for at := range v.Len() {
			writeState(out, v.Index(at), seen)
		}
	default:
		// This prints a map in the order of its keys.
		_, _ = fmt.Fprint(out, v, ";")
	}
}
