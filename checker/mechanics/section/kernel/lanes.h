/* Arithmetic on several rows at once, each in its own lane of the processor's vector registers.
 *
 * A `Real` holds one number for each lane, and the operators of C work on it lane by lane, through the vector
 * extension that GCC and Clang share. A comparison gives a `Mask`, with all bits set where it holds. Each lane is
 * rounded as a plain double is, so the results are the same to the last bit whatever the number of lanes.
 */

#include <math.h>
#include <stdint.h>

#if defined __AVX512F__
#define LANES 8
#define X86(operation) _mm512_##operation##_pd
#elif defined __AVX2__
#define LANES 4
#define X86(operation) _mm256_##operation##_pd
#elif defined __SSE2__
#define LANES 2
#define X86(operation) _mm_##operation##_pd
#else
#define LANES 2
#endif

#define INLINE static inline __attribute__((always_inline))

typedef double Real __attribute__((vector_size(LANES * sizeof(double))));
typedef int64_t Mask __attribute__((vector_size(sizeof(Real))));

INLINE Real every(double x) { return x - (Real){0}; }
INLINE Real choose(Mask where, Real yes, Real no) { return (Real)((where & (Mask)yes) | (~where & (Mask)no)); }
INLINE Real only(Mask where, Real a) { return (Real)(where & (Mask)a); }
INLINE Real magnitude(Real a) { return (Real)(~(Mask)every(-0.) & (Mask)a); }
INLINE Mask is_finite(Real a) { return magnitude(a) < every(INFINITY); }

/* `lesser` and `greater` return `b` if either is NaN. `as_bits` has a bit for each lane, the first lane's lowest. */
#ifdef X86
#include <immintrin.h>
INLINE Real lesser(Real a, Real b) { return X86(min)(a, b); }
INLINE Real greater(Real a, Real b) { return X86(max)(a, b); }
INLINE Real root(Real a) { return X86(sqrt)(a); }
#if LANES == 8
INLINE unsigned as_bits(Mask a) { return _mm512_test_epi64_mask((__m512i)a, (__m512i)a); }
#else
INLINE unsigned as_bits(Mask a) { return (unsigned)X86(movemask)((Real)a); }
#endif
#else
INLINE Real lesser(Real a, Real b) { return choose(a < b, a, b); }
INLINE Real greater(Real a, Real b) { return choose(a > b, a, b); }
INLINE Real root(Real a) { return (Real){sqrt(a[0]), sqrt(a[1])}; }
INLINE unsigned as_bits(Mask a) { return (unsigned)((a[0] & 1) | (a[1] & 2)); }
#endif

INLINE int any(Mask a) { return as_bits(a) != 0; }
INLINE Real clamp(Real a, Real low, Real high) { return lesser(high, greater(low, a)); }

/* Runs a statement for each lane whose bit is set. */
#define FOR_LANES(lane, bits) \
    for (unsigned left_ = (bits), lane; left_ && (lane = (unsigned)__builtin_ctz(left_), 1); left_ &= left_ - 1)
#define ALL_LANES ((1u << LANES) - 1)

/* ---- Vectors of three terms and symmetric matrices, one in each lane ---- */

typedef struct { Real x, y, z; } Vector;
typedef struct { Real xx, xy, xz, yy, yz, zz; } Matrix;

INLINE Vector add(Vector a, Vector b) { return (Vector){a.x + b.x, a.y + b.y, a.z + b.z}; }
INLINE Vector subtract(Vector a, Vector b) { return (Vector){a.x - b.x, a.y - b.y, a.z - b.z}; }
INLINE Vector scaled(Vector a, Real k) { return (Vector){a.x * k, a.y * k, a.z * k}; }
INLINE Real dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
INLINE Real norm(Vector a) { return root(dot(a, a)); }
INLINE Real diagonal_norm(Matrix m) { return magnitude(m.xx) + magnitude(m.yy) + magnitude(m.zz); }
INLINE Vector choose_vector(Mask where, Vector yes, Vector no) {
    return (Vector){choose(where, yes.x, no.x), choose(where, yes.y, no.y), choose(where, yes.z, no.z)};
}
INLINE Vector cross(Vector a, Vector b) {
    return (Vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
INLINE Vector times(Matrix m, Vector a) {
    return (Vector){m.xx * a.x + m.xy * a.y + m.xz * a.z, m.xy * a.x + m.yy * a.y + m.yz * a.z,
                    m.xz * a.x + m.yz * a.y + m.zz * a.z};
}
INLINE Matrix add_matrix(Matrix a, Matrix b) {
    return (Matrix){a.xx + b.xx, a.xy + b.xy, a.xz + b.xz, a.yy + b.yy, a.yz + b.yz, a.zz + b.zz};
}
