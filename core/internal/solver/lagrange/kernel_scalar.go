//go:build !(wasm && goexperiment.simd)

package lagrange

func addItem(cells []int32, s *rowStep) { addItemScalar(cells, s) }
