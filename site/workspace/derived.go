package workspace

import "gaplab/site/worker"

// Derived holds state that is about one revision. It has none to give while another revision is the current one,
// so nothing has to reset it.
type Derived[T any] struct {
	workspace *Workspace
	revision  *Revision
	state     *T
}

// NewDerived returns a holder with no state.
func NewDerived[T any](w *Workspace) *Derived[T] { return &Derived[T]{workspace: w} }

// Get returns the state if it is about the current revision, and otherwise nil.
func (d *Derived[T]) Get() *T {
	if d.revision != d.workspace.current {
		return nil
	}
	return d.state
}

// Set stores state about the current revision, and returns where it lies.
func (d *Derived[T]) Set(state T) *T {
	d.revision = d.workspace.current
	d.state = &state
	return d.state
}

// Clear drops the state.
func (d *Derived[T]) Clear() { d.state = nil }

// NewTask returns a task for solves of the current revision. Its job is abandoned whenever the instance changes.
func (w *Workspace) NewTask() *worker.Task {
	task := worker.NewTask(w.workers)
	w.OnChange(task.Abandon)
	return task
}
