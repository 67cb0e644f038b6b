//go:build wasm && goexperiment.simd

package lagrange

import (
	"simd/archsimd"
	"unsafe"
)

// addItem is addItemScalar on eight cells at a time. Each loop may overrun into the padding, or into cells that the
// next loop overwrites. Bounds are checked once, since checks in the loops would cost as much as the work.
func addItem(cells []int32, s *rowStep) {
	_ = cells[s.target+s.count+rowPadding-1]
	const size = 4
	base := unsafe.Pointer(unsafe.SliceData(cells))
	last := archsimd.BroadcastInt32x4(cells[s.flatFrom-1])
	for at, end := s.flatFrom*size, s.flatTo*size; at < end; at += 8 * size {
		last.StoreArray((*[4]int32)(unsafe.Add(base, at)))
		last.StoreArray((*[4]int32)(unsafe.Add(base, at+4*size)))
	}
	next, without := unsafe.Add(base, s.target*size), unsafe.Add(base, s.source*size)
	for at, end := 0, s.skip*size; at < end; at += 8 * size {
		archsimd.LoadInt32x4Array((*[4]int32)(unsafe.Add(without, at))).StoreArray((*[4]int32)(unsafe.Add(next, at)))
		archsimd.LoadInt32x4Array((*[4]int32)(unsafe.Add(without, at+4*size))).StoreArray((*[4]int32)(unsafe.Add(next, at+4*size)))
	}
	gain, back := archsimd.BroadcastInt32x4(s.gain), s.weight*size
	for at, end := s.skip*size, s.count*size; at < end; at += 8 * size {
		from, to := unsafe.Add(without, at), unsafe.Add(next, at)
		with := unsafe.Add(from, -back)
		archsimd.LoadInt32x4Array((*[4]int32)(with)).Add(gain).
			Max(archsimd.LoadInt32x4Array((*[4]int32)(from))).StoreArray((*[4]int32)(to))
		archsimd.LoadInt32x4Array((*[4]int32)(unsafe.Add(with, 4*size))).Add(gain).
			Max(archsimd.LoadInt32x4Array((*[4]int32)(unsafe.Add(from, 4*size)))).StoreArray((*[4]int32)(unsafe.Add(to, 4*size)))
	}
}
