/* The inner loops of the section solver, with a row in each lane of the vector registers: see lanes.h.
 *
 * Each exported function does what its namesake in batch.py, newton.py or equilibrium.py does with numpy. Those files
 * explain the methods, and the tests hold the two to the same results. A lane whose row is finished takes the next
 * one, of whatever section. Work is left out only if it would add exactly zero in every lane, so no row's result
 * depends on its neighbours.
 *
 * The kernel allocates nothing and knows nothing of Python. Arrays have their rows along the last axis.
 */

#include <stddef.h>
#include <stdint.h>

#include "lanes.h"

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT
#endif

#define ZERO every(0)
#define ONE every(1)

typedef ptrdiff_t Index;

/* ---- The processor ---- */

#ifdef __x86_64__
#include <cpuid.h>
#endif

/* The most lanes that this processor and its operating system allow: 8 with AVX-512, 4 with AVX2, and else 2. */
EXPORT int most_lanes(void) {
/* GCC does not align the stack for wide vectors on Windows. */
#if defined __x86_64__ && (defined __clang__ || !defined _WIN32)
    unsigned a, b, c, d, saved_registers;
    if (!__get_cpuid(1, &a, &b, &c, &d) || !(c & bit_OSXSAVE) || !(c & bit_AVX)) return 2;
    __asm__ volatile("xgetbv" : "=a"(saved_registers), "=d"(d) : "c"(0));
    if ((saved_registers & 0x06) != 0x06 || !__get_cpuid_count(7, 0, &a, &b, &c, &d) || !(b & bit_AVX2)) return 2;
    return (saved_registers & 0xe0) == 0xe0 && (b & bit_AVX512F) ? 8 : 4;
#else
    return 2;
#endif
}

/* ---- Rows and their sections, in lanes ---- */

/* An array of doubles whose last axis has a column for each section, or one column for them all. */
typedef struct { const double *data; Index lines, columns; } Table;

enum { AREA, EDGES, BARS, CONCRETE, STEEL, DISPLACED, LIMITS, STIFFNESS, TABLES };

/* The tables of pool.py and the section of each row. `work` has room for a Real to each line, and for one more. */
typedef struct {
    Table tables[TABLES];
    Index steel_terms, rows;
    const Index *owner;
    char *work;
} Batch;

/* The pieces of a diagram. Each of their terms has a line for each piece; `c2` and `c3` may be null. */
typedef struct { const Real *low, *high, *anchor, *c0, *c1, *c2, *c3; Index lines; } Pieces;

typedef struct {
    const Batch *batch;
    Index next_row, row[LANES], section[LANES], bars_of[LANES];
    unsigned busy; /* A bit for each lane that has a row. */

    /* The lines of each table, with every lane's own section in it; then the same lines by name. */
    Real *tables[TABLES];
    const Real *p0, *q0, *p1, *q1, *bar_p, *bar_q, *bar_area, *prestrain, *to_stretch, *to_shorten;
    Pieces concrete, steel, displaced;
    Index edges, padded_bars, bars;
} Lanes;

static Pieces pieces_of(const Real *table, Index lines, Index terms) {
    Index n = lines / terms;
    const Real *c1 = table + (terms == 7 ? 4 : 3) * n;
    return (Pieces){table, table + n, table + 2 * n, terms == 7 ? table + 3 * n : NULL,
                    c1,    terms > 4 ? c1 + n : NULL, terms > 4 ? c1 + 2 * n : NULL, n};
}

static void open_lanes(Lanes *s, const Batch *batch) {
    const Table *given = batch->tables;
    Real *work = (Real *)(batch->work + -(uintptr_t)batch->work % sizeof(Real));
    *s = (Lanes){.batch = batch, .edges = given[EDGES].lines / 4, .padded_bars = given[BARS].lines / 6};
    for (int table = 0; table < TABLES; table++) {
        s->tables[table] = work;
        for (Index line = 0; line < given[table].lines; line++)
            *work++ = every(given[table].columns == 1 ? given[table].data[line] : 0);
    }
    for (int lane = 0; lane < LANES; lane++) s->section[lane] = -1;

    const Real *edges = s->tables[EDGES], *bars = s->tables[BARS];
    Index n = s->padded_bars;
    s->p0 = edges, s->q0 = edges + s->edges, s->p1 = edges + 2 * s->edges, s->q1 = edges + 3 * s->edges;
    s->bar_p = bars, s->bar_q = bars + n, s->bar_area = bars + 2 * n, s->prestrain = bars + 3 * n;
    s->to_stretch = bars + 4 * n, s->to_shorten = bars + 5 * n;
    s->concrete = pieces_of(s->tables[CONCRETE], given[CONCRETE].lines, 7);
    s->steel = pieces_of(s->tables[STEEL], given[STEEL].lines, batch->steel_terms);
    s->displaced = pieces_of(s->tables[DISPLACED], given[DISPLACED].lines, 6);
}

static void load_section(Lanes *s, unsigned lane, Index section) {
    for (int table = 0; table < TABLES; table++) {
        Table given = s->batch->tables[table];
        double *own = (double *)s->tables[table] + lane;
        for (Index line = 0; given.columns > 1 && line < given.lines; line++)
            own[line * LANES] = given.data[line * given.columns + section];
    }
    /* The bars that are padding in every lane are left out. */
    Index bars = s->padded_bars;
    while (bars > 1 && s->bar_area[bars - 1][lane] == 0) bars--;
    s->section[lane] = section, s->bars_of[lane] = s->bars = bars;
    for (int other = 0; other < LANES; other++) s->bars = s->bars_of[other] > s->bars ? s->bars_of[other] : s->bars;
}

/* Gives a lane the next row. Returns false if none is left. */
INLINE int take_row(Lanes *s, unsigned lane) {
    s->busy &= ~(1u << lane);
    if (s->next_row == s->batch->rows) return 0;
    Index section = s->batch->owner[s->row[lane] = s->next_row++];
    if (section != s->section[lane]) load_section(s, lane, section);
    s->busy |= 1u << lane;
    return 1;
}

/* These copy a lane from and to its row of an array. */
INLINE void get(const Lanes *s, unsigned lane, const double *array, Vector *v) {
    const double *own = array + s->row[lane];
    v->x[lane] = own[0], v->y[lane] = own[s->batch->rows], v->z[lane] = own[2 * s->batch->rows];
}

INLINE void put(const Lanes *s, unsigned lane, double *array, Index first_line, Vector v) {
    double *own = array + first_line * s->batch->rows + s->row[lane];
    own[0] = v.x[lane], own[s->batch->rows] = v.y[lane], own[2 * s->batch->rows] = v.z[lane];
}

/* The strain of a lane that has no row. It meets no piece of a diagram, so it makes no work. */
INLINE void set_idle(unsigned lane, Vector *strain) { strain->x[lane] = NAN; }

/* ---- Forces and stiffness ---- */

typedef struct { Vector force; Matrix tangent; } Integrals;

/* Sums in the frame (v, w), with v along the strain gradient. */
typedef struct { Real n, nv, nw, k, kv, kw, kvv, kvw, kww; } Sums;

/* Something that varies linearly along a part of an edge: middle + change * t, with t from -1/2 to 1/2. */
typedef struct { Real middle, change; } Linear;

/* The integral of f * a * t^j along the part, from those of f * t^j and f * t^(j + 1). */
INLINE Real weighted(Linear a, Real own, Real next) { return a.middle * own + a.change * next; }

/* Adds the part of an edge that lies within a piece; `x` is the strain from the piece's anchor.
 *
 * The stress and the modulus are polynomials in t. The integrals of 1, t^2 and t^4 are 1, 1/12 and 1/80, and odd
 * powers give nothing. `s0` is the integral of the stress, `s1` that of the stress times t, and so on; `m0` and the
 * rest are those of the modulus.
 */
INLINE void add_part(Sums *sums, const Pieces *c, Index piece, Linear x, Linear v, Linear w) {
    Real c1 = c->c1[piece], c2 = c->c2[piece], c3 = c->c3[piece], at = x.middle, dx = x.change;
    Real s0 = c->c0[piece], s1 = ZERO, s2 = s0 * (1. / 12);
    Linear weight = {w.middle * v.change, w.change * v.change};
    int curved = any((c2 != ZERO) | (c3 != ZERO));
    if (curved || any(c1 != ZERO)) {
        Real m0 = c1, m1 = ZERO, m2 = c1 * (1. / 12), m3 = ZERO;
        if (curved) {
            Real inner = c2 + at * c3, secant = c1 + at * inner, half_bend = inner + 2. * at * c3;
            Real stress = s0 + at * secant, modulus = secant + at * (inner + at * c3);
            Real bend = half_bend * dx, square = bend * dx, twist = c3 * dx * dx;
            s0 = stress + square * (1. / 12), s2 = stress * (1. / 12) + square * (1. / 80);
            s1 = (modulus * (1. / 12) + twist * (1. / 80)) * dx;
            m0 = modulus + twist * (3. / 12), m2 = modulus * (1. / 12) + twist * (3. / 80);
            m1 = bend * (2. / 12), m3 = bend * (2. / 80);
        } else {
            s0 += at * c1, s1 = m2 * dx, s2 = s0 * (1. / 12);
        }
        Real k0 = weighted(weight, m0, m1), k1 = weighted(weight, m1, m2), k2 = weighted(weight, m2, m3);
        Real kv = weighted(v, k0, k1), kw = weighted(w, k0, k1), next_kw = weighted(w, k1, k2);
        sums->k += k0, sums->kv += kv, sums->kw += kw, sums->kvv += weighted(v, kv, weighted(v, k1, k2));
        sums->kvw += weighted(v, kw, next_kw), sums->kww += weighted(w, kw, next_kw);
    }
    Real n0 = weighted(weight, s0, s1), n1 = weighted(weight, s1, s2);
    sums->n += n0, sums->nv += weighted(v, n0, n1), sums->nw += weighted(w, n0, n1);
}

INLINE Integrals over_outline(const Lanes *s, Vector strain) {
    const Pieces *c = &s->concrete;
    Real slope = root(strain.y * strain.y + strain.z * strain.z);
    Mask level = slope < every(1e-150);
    Real cos = choose(level, ONE, strain.y / slope), sin = only(~level, strain.z / slope);
    Sums t = {0};
    for (Index i = 0; i < s->edges; i++) {
        Real v0 = s->p0[i] * cos + s->q0[i] * sin, v1 = s->p1[i] * cos + s->q1[i] * sin, dv = v1 - v0;
        if (!any(dv != ZERO)) continue;
        Real w0 = s->p0[i] * sin - s->q0[i] * cos, dw = s->p1[i] * sin - s->q1[i] * cos - w0;
        Real e0 = strain.x + slope * v0, e1 = strain.x + slope * v1, least = lesser(e0, e1), most = greater(e0, e1);
        Real per_strain = ONE / choose(most - least < every(1e-300), ONE, e1 - e0);
        for (Index piece = 0; piece < c->lines; piece++) {
            Real low = c->low[piece], high = c->high[piece];
            Mask meets = (most > low) & (least <= high);
            if (!any(meets)) continue;
            Real first = clamp(e0, low, high), last = clamp(e1, low, high), before = (first - e0) * per_strain;
            Real share = only(meets, ONE - before - (e1 - last) * per_strain);
            Real middle = only(meets, before + 0.5 * share);
            add_part(&t, c, piece, (Linear){0.5 * (first + last) - c->anchor[piece], last - first},
                     (Linear){v0 + middle * dv, share * dv}, (Linear){w0 + middle * dw, share * dw});
        }
    }
    Real area = *s->tables[AREA], nw = t.nw * 0.5, kw = t.kw * 0.5, kvw = t.kvw * 0.5, kww = t.kww * (1. / 3);
    Real c_area = cos * area, s_area = sin * area, cc = cos * c_area, ss = sin * s_area, cs = cos * s_area;
    return (Integrals){{t.n * area, t.nv * c_area + nw * s_area, t.nv * s_area - nw * c_area},
                       {t.k * area, t.kv * c_area + kw * s_area, t.kv * s_area - kw * c_area,
                        t.kvv * cc + t.kvw * cs + kww * ss, (t.kvv - kww) * cs + kvw * (ss - cc),
                        t.kvv * ss - t.kvw * cs + kww * cc}};
}

/* Adds a point of this area, whose sloping pieces are every `stride` lines from `line` on. Returns its force. */
INLINE Real add_point(Integrals *sums, const Pieces *c, Index line, Index stride, Real strain, Real p, Real q,
                      Real area) {
    Real stress = ZERO, modulus = ZERO;
    for (; line < c->lines; line += stride) {
        Real low = c->low[line], high = c->high[line], secant = c->c1[line], slope = secant;
        Real x = clamp(strain, low, high) - c->anchor[line];
        if (c->c2) {
            Real c2 = c->c2[line], top = x * c->c3[line];
            secant += x * (c2 + top), slope += x * (2. * c2 + 3. * top);
        }
        stress += x * secant, modulus += only((strain > low) & (strain <= high), slope);
    }
    Real force = stress * area, k = modulus * area, kp = k * p, kq = k * q;
    sums->force = add(sums->force, (Vector){force, force * p, force * q});
    sums->tangent = add_matrix(sums->tangent, (Matrix){k, kp, kq, kp * p, kp * q, kq * q});
    return force;
}

INLINE Real strain_at(Vector strain, Real p, Real q) { return strain.x + strain.y * p + strain.z * q; }

/* Returns the sum of the magnitudes of the bars' forces. */
INLINE Real integrate_lanes(const Lanes *s, Vector strain, Integrals *concrete, Integrals *steel) {
    Real in_bars = ZERO;
    *concrete = over_outline(s, strain), *steel = (Integrals){0};
    for (Index i = 0; s->displaced.lines && i < s->bars; i++) {
        Real p = s->bar_p[i], q = s->bar_q[i];
        add_point(concrete, &s->displaced, 0, 1, strain_at(strain, p, q), p, q, -s->bar_area[i]);
    }
    for (Index i = 0; i < s->bars; i++) {
        Real p = s->bar_p[i], q = s->bar_q[i], at = strain_at(strain, p, q) + s->prestrain[i];
        in_bars += magnitude(add_point(steel, &s->steel, i, s->padded_bars, at, p, q, s->bar_area[i]));
    }
    return in_bars;
}

/* Returns the size of the internal forces before they cancel. */
INLINE Real response(const Lanes *s, Vector strain, Vector *force, Matrix *tangent) {
    Integrals concrete, steel;
    Real in_bars = integrate_lanes(s, strain, &concrete, &steel);
    *force = add(concrete.force, steel.force), *tangent = add_matrix(concrete.tangent, steel.tangent);
    return norm(concrete.force) + in_bars;
}

INLINE void put_integrals(const Lanes *s, unsigned lane, double *array, Integrals own) {
    Matrix m = own.tangent;
    put(s, lane, array, 0, own.force);
    put(s, lane, array, 3, (Vector){m.xx, m.xy, m.xz});
    put(s, lane, array, 6, (Vector){m.yy, m.yz, m.zz});
}

EXPORT void integrate(const Batch *batch, const double *strains, double *concrete, double *steel, double *in_bars) {
    Lanes s;
    Vector strain = {0};
    open_lanes(&s, batch);
    while (s.next_row < batch->rows) {
        FOR_LANES(lane, ALL_LANES) take_row(&s, lane) ? get(&s, lane, strains, &strain) : set_idle(lane, &strain);
        Integrals of_concrete, of_steel;
        Real size = integrate_lanes(&s, strain, &of_concrete, &of_steel);
        FOR_LANES(lane, s.busy) {
            put_integrals(&s, lane, concrete, of_concrete);
            put_integrals(&s, lane, steel, of_steel);
            in_bars[s.row[lane]] = size[lane];
        }
    }
}

/* ---- The strain limits ---- */

/* The largest value so far, and the point that has it. Of equals, the last counts. */
typedef struct { Real value, p, q; } Largest;

INLINE void offer(Largest *best, Real value, Real p, Real q) {
    Mask wins = value >= best->value;
    *best = (Largest){greater(best->value, value), choose(wins, p, best->p), choose(wins, q, best->q)};
}

/* The gradient of the strain at that point. */
INLINE Vector point_of(Largest best) { return (Vector){ONE, best.p, best.q}; }

INLINE Real limit_ratio(const Lanes *s, Vector strain, Vector *gradient) {
    const Real *limits = s->tables[LIMITS];
    Real edge_limit = limits[0], uniform_limit = limits[1], per_tension_limit = ONE / limits[2];
    Mask by_ratio = limits[3] != ZERO;
    Largest most = {every(-INFINITY), ZERO, ZERO}, stretch = most, steel = most;
    for (Index i = 0; i < s->edges; i++) {
        Real p = s->p0[i], q = s->q0[i], at = strain_at(strain, p, q);
        offer(&most, -at, p, q), offer(&stretch, at, p, q);
    }
    for (Index i = 0; i < s->bars; i++) {
        Real p = s->bar_p[i], q = s->bar_q[i], at = strain_at(strain, p, q);
        offer(&steel, greater(at * s->to_stretch[i], at * s->to_shorten[i]), p, q);
    }
    Mask compressed = stretch.value < ZERO;
    Real drop = edge_limit - uniform_limit, on_most = ONE / edge_limit, on_least = drop / (edge_limit * uniform_limit);
    if (any(by_ratio & compressed)) {
        Real fall = drop * (-stretch.value / most.value), limit = edge_limit - fall, per_square = ONE / (limit * limit);
        on_most = choose(by_ratio & compressed, (limit - fall) * per_square, on_most);
        on_least = choose(by_ratio, drop * per_square, on_least);
    }
    on_least = only(compressed, on_least);
    Real crushing = on_most * most.value - on_least * stretch.value, cracking = stretch.value * per_tension_limit;
    Real concrete = greater(crushing, cracking);

    Mask cracks = cracking > crushing;
    Vector bar = point_of(steel);
    *gradient = choose_vector(steel.value > concrete, scaled(bar, steel.value / dot(bar, strain)),
                              add(scaled(point_of(most), only(~cracks, -on_most)),
                                  scaled(point_of(stretch), choose(cracks, per_tension_limit, -on_least))));
    return greater(steel.value, concrete);
}

/* ---- Newton's method on the surface of failure planes ---- */

#define TOLERANCE 1e-11
#define MAX_PASSES 20
#define MAX_STEP 0.7

/* The results of a row that does not settle are left alone. */
EXPORT void newton_to_limit(const Batch *batch, const double *bases, const double *directions, double *factors,
                            double *planes) {
    Lanes s;
    Vector base = {0}, direction = {0}, strain = {0};
    Real passes = ZERO;
    open_lanes(&s, batch);
    for (Mask ended = ~(Mask){0};;) {
        FOR_LANES(lane, as_bits(ended)) {
            if (take_row(&s, lane)) get(&s, lane, bases, &base), get(&s, lane, directions, &direction);
            else set_idle(lane, &direction);
        }
        if (!s.busy) return;
        Vector guess = direction;
        guess.x += 0.5 * (direction.y * direction.y + direction.z * direction.z);
        strain = choose_vector(ended, guess, strain), passes = only(~ended, passes) + 1.;

        Vector first = choose_vector(magnitude(direction.x) > every(0.7), (Vector){-direction.y, direction.x, ZERO},
                                     (Vector){ZERO, -direction.z, direction.y});
        first = scaled(first, ONE / norm(first));
        Vector second = cross(direction, first), gradient, force;
        Matrix tangent;
        strain = scaled(strain, ONE / limit_ratio(&s, strain, &gradient));
        Real scale = response(&s, strain, &force, &tangent), per_size = ONE / norm(strain);
        force = subtract(force, base);

        Real damping = 1e-9 * scale * per_size;
        Vector one = add(times(tangent, first), scaled(first, damping));
        Vector two = add(times(tangent, second), scaled(second, damping)), onward = cross(one, two);
        Real off_one = dot(force, first), off_two = dot(force, second), determinant = dot(gradient, onward);
        Vector step = scaled(cross(gradient, subtract(scaled(two, off_one), scaled(one, off_two))), ONE / determinant);
        Real length = norm(step) * per_size, imbalance = magnitude(off_one) + magnitude(off_two);

        Mask close = (length < every(1e-6)) & (imbalance < 1e-6 * scale);
        Mask settled = close | (imbalance <= TOLERANCE * scale);
        Vector last = choose_vector(close, step, (Vector){0}), plane = add(strain, last);
        Real factor = dot(add(force, times(tangent, last)), direction);
        Mask sound = (factor > ZERO) & (determinant > ZERO);
        sound &= (dot(onward, direction) > ZERO) & (dot(one, first) > ZERO);
        FOR_LANES(lane, as_bits(settled & sound) & s.busy)
            factors[s.row[lane]] = factor[lane], put(&s, lane, planes, 0, plane);

        strain = add(strain, scaled(step, lesser(ONE, MAX_STEP / length)));
        ended = settled | ~is_finite(length) | (passes == every(MAX_PASSES));
    }
}

/* ---- Equilibrium as the minimum of the energy ---- */

#define DIVERGENCE_STRAIN 1e3

INLINE Vector constrained_step(Matrix m, Vector n, Vector force, Real damping) {
    Real stiffness = diagonal_norm(m);
    damping += 1e-14 * stiffness;
    Vector c = subtract(scaled(n, 0.5 * (dot(n, times(m, n)) + stiffness)), times(m, n));
    m = add_matrix(m, (Matrix){2. * n.x * c.x, n.x * c.y + n.y * c.x, n.x * c.z + n.z * c.x,
                               2. * n.y * c.y, n.y * c.z + n.z * c.y, 2. * n.z * c.z});
    Real d0 = greater(damping, magnitude(m.xx + damping)), l1 = m.xy / d0, l2 = m.xz / d0;
    Real d1 = greater(damping, magnitude(m.yy + damping - l1 * m.xy)), coupling = m.yz - l1 * m.xz, l3 = coupling / d1;
    Real d2 = greater(damping, magnitude(m.zz + damping - l2 * m.xz - l3 * coupling)), y1 = force.y - l1 * force.x;
    Real x2 = (force.z - l2 * force.x - l3 * y1) / d2, x1 = y1 / d1 - l3 * x2;
    Vector change = {force.x / d0 - l1 * x1 - l2 * x2, x1, x2};
    return subtract(change, scaled(n, dot(n, change)));
}

/* `tolerances` has an entry for each iteration that is allowed. A row that finds no equilibrium is left alone. */
EXPORT void find_equilibrium(const Batch *batch, const double *loads, const double *starts, const double *normals,
                             const double *tolerances, Index iterations, double *strains, double *forces,
                             double *tangents, unsigned char *diverged) {
    Lanes s;
    Vector load = {0}, normal = {0}, origin = {0}, step = {0};
    /* The line search: the place along the step, the bracket round the lowest point, and the slope at the origin. */
    Real at = ZERO, lower = ZERO, upper = ZERO, descent = ZERO, tolerance = ZERO;
    Mask number = {0};
    open_lanes(&s, batch);
    for (Mask ended = ~(Mask){0};; number += 1) {
        FOR_LANES(lane, as_bits(ended)) {
            if (!take_row(&s, lane)) set_idle(lane, &origin);
            else get(&s, lane, loads, &load), get(&s, lane, normals, &normal), get(&s, lane, starts, &origin);
        }
        if (!s.busy) return;
        step = choose_vector(ended, (Vector){0}, step), descent = only(~ended, descent), number &= ~ended;
        at = only(~ended, at), lower = only(~ended, lower), upper = only(~ended, upper);
        for (int lane = 0; lane < LANES; lane++) tolerance[lane] = tolerances[number[lane]];

        Vector strain = add(origin, scaled(step, at)), force;
        Matrix m;
        Real scale = response(&s, strain, &force, &m);
        Vector excess = subtract(force, load);
        excess = subtract(excess, scaled(normal, dot(normal, excess)));
        Real imbalance = norm(excess), size = norm(strain);
        Mask balanced = imbalance <= tolerance * scale + 2e-15 * diagonal_norm(m) * size;
        Mask unbounded = ~balanced & (size > every(DIVERGENCE_STRAIN));
        FOR_LANES(lane, as_bits(unbounded) & s.busy) diverged[s.row[lane]] = 1;
        FOR_LANES(lane, as_bits(balanced) & s.busy) {
            put(&s, lane, strains, 0, strain), put(&s, lane, forces, 0, force);
            put(&s, lane, tangents, 0, (Vector){m.xx, m.xy, m.xz});
            put(&s, lane, tangents, 3, (Vector){m.xy, m.yy, m.yz});
            put(&s, lane, tangents, 6, (Vector){m.xz, m.yz, m.zz});
        }

        Real slope = dot(excess, step);
        Mask overshot = slope > -0.1 * descent, fell_short = (slope < 0.5 * descent) & (upper > at);
        Mask searching = (overshot | fell_short) & (upper - lower > every(1e-13));
        lower = only(searching, choose(overshot, lower, at));
        upper = choose(searching, choose(overshot, at, upper), ONE);
        Real newton = at - slope / dot(step, times(m, step));
        Mask trusted = (newton > lower) & (newton < upper) & ((number & 3) != 3);
        at = choose(searching, choose(trusted, newton, 0.5 * (lower + upper)), ONE);

        Real reach = greater(size, imbalance / *s.tables[STIFFNESS]);
        Vector fresh = constrained_step(m, normal, scaled(excess, -ONE), 1e-3 * imbalance / reach);
        fresh = scaled(fresh, lesser(ONE, 2. * reach / norm(fresh)));
        origin = choose_vector(searching, origin, strain), step = choose_vector(searching, step, fresh);
        descent = choose(searching, descent, dot(excess, fresh));
        ended = balanced | unbounded | ~is_finite(descent) | (number == iterations - 1);
    }
}
