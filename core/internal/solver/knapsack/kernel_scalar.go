//go:build !(wasm && goexperiment.simd)

package knapsack

func addItem(cells []int32, s *rowStep) { addItemScalar(cells, s) }
