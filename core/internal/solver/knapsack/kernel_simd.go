//go:build wasm && goexperiment.simd

package knapsack

import (
	"simd/archsimd"
	"unsafe"
)

const (
	cellBytes   = 4
	vectorBytes = 4 * cellBytes
)

// vector is the cells that one instruction handles.
type vector = [4]int32

// addItem is addItemScalar on two vectors at a time. Each loop may overrun into the padding, or into cells that the
// next loop overwrites. Bounds are checked once, since checks in the loops would cost as much as the work.
func addItem(cells []int32, s *rowStep) {
	_ = cells[s.target+s.count+rowPadding-1]
	base := unsafe.Pointer(unsafe.SliceData(cells))
	last := archsimd.BroadcastInt32x4(cells[s.flatFrom-1])
	for at, end := s.flatFrom*cellBytes, s.flatTo*cellBytes; at < end; at += 2 * vectorBytes {
		last.StoreArray((*vector)(unsafe.Add(base, at)))
		last.StoreArray((*vector)(unsafe.Add(base, at+vectorBytes)))
	}
	target := unsafe.Add(base, s.target*cellBytes)
	source := unsafe.Add(base, s.source*cellBytes)
	for at, end := 0, s.skip*cellBytes; at < end; at += 2 * vectorBytes {
		archsimd.LoadInt32x4Array((*vector)(unsafe.Add(source, at))).
			StoreArray((*vector)(unsafe.Add(target, at)))
		archsimd.LoadInt32x4Array((*vector)(unsafe.Add(source, at+vectorBytes))).
			StoreArray((*vector)(unsafe.Add(target, at+vectorBytes)))
	}
	profit := archsimd.BroadcastInt32x4(s.profit)
	back := s.back * cellBytes
	for at, end := s.skip*cellBytes, s.count*cellBytes; at < end; at += 2 * vectorBytes {
		without := unsafe.Add(source, at)
		to := unsafe.Add(target, at)
		with := unsafe.Add(without, -back)
		archsimd.LoadInt32x4Array((*vector)(with)).Add(profit).
			Max(archsimd.LoadInt32x4Array((*vector)(without))).
			StoreArray((*vector)(to))
		archsimd.LoadInt32x4Array((*vector)(unsafe.Add(with, vectorBytes))).Add(profit).
			Max(archsimd.LoadInt32x4Array((*vector)(unsafe.Add(without, vectorBytes)))).
			StoreArray((*vector)(unsafe.Add(to, vectorBytes)))
	}
}
