package workspace

// The readers of code and models are fetched on first use. Until they arrive, such a text cannot be read.

// AfterFetch has a function called once the reader that is being fetched has arrived, or has failed to.
func (w *Workspace) AfterFetch(do func()) { w.waiting = append(w.waiting, do) }

// PutOff reports whether the instance is waiting for its reader. If so, it calls do once that has arrived,
// unless the instance has changed by then.
func (w *Workspace) PutOff(do func()) bool {
	revision := w.Read()
	if !revision.reading.IsWaiting() {
		return false
	}
	w.AfterFetch(func() {
		if w.current == revision {
			do()
		}
	})
	return true
}

// ReaderArrived reads the instance again if it was waiting, and does what has been put off.
func (w *Workspace) ReaderArrived() {
	w.Read()
	waiting := w.waiting
	w.waiting = nil
	for _, do := range waiting {
		do()
	}
}
