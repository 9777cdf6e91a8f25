/* The flat, layered Mindlin shell of four to nine nodes, with von Karman's strains. A fibre at
 * height z moves by u + z theta_y, v - z theta_x:
 *     e = (u,x + w,x^2 / 2,  v,y + w,y^2 / 2,  u,y + v,x + w,x w,y)
 *     k = (theta_y,x,  -theta_x,y,  theta_y,y - theta_x,x)      g = (w,x + theta_y,  w,y - theta_x)
 */
#include "behaviour.h"
#include "frontal.h"
#include "kinds.h"
#include "stresses.h"

#include <math.h>
#include <string.h>

enum { BEND = 3, PLATE = 6, SHEAR_X = PLATE, SHEAR_Y, DRILL, SLOPE_X, SLOPE_Y, ROWS };

struct plate {
    const struct element *el;
    const struct section_extras *extras;
    struct element flat; /* in its own axes */
    double e[3][3];
};

struct plate_point {
    struct surface at;
    double area;
    double row[ROWS][MAX_ROWS];
    double abd[PLATE][PLATE], shear; /* the section: N, M = abd (e, k), and the sum of G h */
};

/* e1 runs from corner 3 to corner 4, and e3 follows the corners by the right-hand rule. */
static void begin_plate(const struct element *el, struct plate *p)
{
    double side[3];
    int i, c;
    p->el = el;
    p->extras = extras_of(el->section);
    p->flat = *el;
    subtract3(el->x[3], el->x[2], p->e[0]);
    subtract3(el->x[1], el->x[2], side);
    cross3(p->e[0], side, p->e[2]);
    normalise3(p->e[0]);
    normalise3(p->e[2]);
    cross3(p->e[2], p->e[0], p->e[1]);
    for (i = 0; i < el->count; i++) {
        subtract3(el->x[i], el->x[2], side);
        for (c = 0; c < 3; c++) p->flat.x[i][c] = c < 2 ? dot3(p->e[c], side) : 0;
    }
}

static struct layer layer_at(const struct element *el, int i, double h)
{
    const struct section_extras *extras = extras_of(el->section);
    struct layer layer = extras->layer[i];
    if (!extras->layers) {
        layer.thickness = h;
        layer.young = el->section->young;
        layer.poisson = el->section->poisson;
        layer.shear = extras->shear;
    }
    if (layer.shear == 0) layer.shear = layer.young / (2 * (1 + layer.poisson));
    return layer;
}

static int layer_count(const struct element *el)
{
    return extras_of(el->section)->layers + !extras_of(el->section)->layers;
}

/* A, B, D are the sums of C times (z1^n - z0^n) / n, for n = 1, 2, 3. Returns the sum of G h. */
static double sum_layers(const struct element *el, double h, double abd[PLATE][PLATE])
{
    double low = -h / 2, shear = 0;
    int n, i;
    memset(abd, 0, PLATE * sizeof *abd);
    for (n = 0; n < layer_count(el); n++) {
        const struct layer layer = layer_at(el, n, h);
        const double high = low + layer.thickness,
                     modulus = layer.young / (1 - layer.poisson * layer.poisson);
        for (i = 0; i < 4; i++) {
            const int a = i / 2 * BEND, b = i % 2 * BEND;
            const double c = modulus * (i == 0  ? high - low
                                        : i < 3 ? (high * high - low * low) / 2
                                                : (high * high * high - low * low * low) / 3);
            abd[a + 1][b + 1] = abd[a][b] += c;
            abd[a + 1][b] = abd[a][b + 1] += c * layer.poisson;
            abd[a + 2][b + 2] += c * (1 - layer.poisson) / 2;
        }
        shear += layer.shear * layer.thickness;
        low = high;
    }
    return shear;
}

static void move_to(const struct plate *p, struct station station, struct plate_point *q)
{
    const struct surface *at = &q->at;
    double det;
    int i, c, n;
    surface_at(&p->flat, station.r, station.s, &q->at);
    det = at->area * at->normal[2];
    q->area = det * station.weight;
    q->shear = sum_layers(p->el, at->h, q->abd);
    for (i = 0; i < p->el->count; i++) {
        const double dx = (at->xs[1] * at->nr[i] - at->xr[1] * at->ns[i]) / det;
        const double dy = (at->xr[0] * at->ns[i] - at->xs[0] * at->nr[i]) / det;
        for (c = 0; c < 3; c++) {
            const double x = p->e[0][c], y = p->e[1][c], z = p->e[2][c];
            const int move = i * FREEDOMS + c, turn = move + 3;
            for (n = 0; n < ROWS; n++) q->row[n][move] = q->row[n][turn] = 0;
            q->row[0][move] = dx * x;
            q->row[1][move] = dy * y;
            q->row[2][move] = dy * x + dx * y;
            q->row[BEND][turn] = dx * y;
            q->row[BEND + 1][turn] = -dy * x;
            q->row[BEND + 2][turn] = dy * y - dx * x;
            q->row[SHEAR_X][move] = q->row[SLOPE_X][move] = dx * z;
            q->row[SHEAR_Y][move] = q->row[SLOPE_Y][move] = dy * z;
            q->row[SHEAR_X][turn] = at->n[i] * y;
            q->row[SHEAR_Y][turn] = -at->n[i] * x;
            q->row[DRILL][move] = (dy * x - dx * y) / 2;
            q->row[DRILL][turn] = at->n[i] * z;
        }
    }
}

static int plate_order(const struct element *el)
{
    return el->count > 4 ? 3 : 2;
}

/* One order lower; or with WGT = W, eight points: weight W at (+-a, +-a), and 1 - W at (+-b, 0) and
 * (0, +-b). Returns 0 when there are no more. */
static int shear_station(const struct plate *p, int g, struct station *at)
{
    const double w = p->extras->shear_rule;
    const int order = plate_order(p->el) - 1;
    double reach;
    if (w == 0 || order == 1) {
        if (g < order * order) *at = gauss_square(order, g);
        return g < order * order;
    }
    reach = sqrt(g < 4 ? 1 / (3 * sqrt(w)) : 2 * (1 - sqrt(w)) / (3 * (1 - w)));
    at->r = g < 6 ? (g % 2 ? reach : -reach) : 0;
    at->s = g < 4 ? (g / 2 ? reach : -reach) : g < 6 ? 0 : g % 2 ? reach : -reach;
    at->weight = g < 4 ? w : 1 - w;
    return g < 8;
}

static int is_von_karman(const struct plate *p, const struct motion *motion)
{
    return motion->is_large && !(p->extras->omits_kld && p->extras->omits_kgm);
}

/* The strains (e, k) of the displacements, and the two slopes. */
static void find_strains(const struct plate *p, const struct plate_point *q,
                         const struct motion *motion, double *strain, double *slope)
{
    int i;
    for (i = 0; i < PLATE; i++) strain[i] = dot_rows(q->row[i], motion->u, p->el->rows);
    for (i = 0; i < 2; i++)
        slope[i] =
            is_von_karman(p, motion) ? dot_rows(q->row[SLOPE_X + i], motion->u, p->el->rows) : 0;
    strain[0] += slope[0] * slope[0] / 2;
    strain[1] += slope[1] * slope[1] / 2;
    strain[2] += slope[0] * slope[1];
}

/* From B0 to B(q), the derivative of the strains. */
static void add_slopes(const struct plate *p, const double *slope, double sense,
                       struct plate_point *q)
{
    int i;
    for (i = 0; i < p->el->rows; i++) {
        q->row[0][i] += sense * slope[0] * q->row[SLOPE_X][i];
        q->row[1][i] += sense * slope[1] * q->row[SLOPE_Y][i];
        q->row[2][i] += sense * (slope[1] * q->row[SLOPE_X][i] + slope[0] * q->row[SLOPE_Y][i]);
    }
}

/* N and M, less the thermal strain alpha (Ttop + Tbot) / 2 and curvature alpha
 * (Ttop - Tbot) / h. */
static void find_stresses(const struct plate *p, const struct plate_point *q, const double *strain,
                          double *stress)
{
    double elastic[PLATE], top = 0, bottom = 0;
    int i;
    for (i = 0; i < p->el->count; i++) {
        top += p->extras->expansion * q->at.n[i] * p->el->heat[i][0];
        bottom += p->extras->expansion * q->at.n[i] * p->el->heat[i][1];
    }
    memcpy(elastic, strain, sizeof elastic);
    for (i = 0; i < 2; i++) {
        elastic[i] -= (top + bottom) / 2;
        if (p->extras->unheated_curvature != i + 1) elastic[BEND + i] -= (top - bottom) / q->at.h;
    }
    for (i = 0; i < PLATE; i++) stress[i] = dot_rows(q->abd[i], elastic, PLATE);
}

/* k += weight * a b', on the lower triangle; the caller sees to it that the sum is symmetric. */
static void add_product(double *k, int rows, const double *a, const double *b, double weight)
{
    int i, j;
    for (i = 0; i < rows; k += ++i)
        for (j = 0; a[i] != 0 && j <= i; j++) k[j] += weight * a[i] * b[j];
}

static void add_spring(const struct plate *p, const double *row, double stiffness, const double *u,
                       double *f, double *k)
{
    const double force = stiffness * dot_rows(row, u, p->el->rows);
    int i;
    for (i = 0; i < p->el->rows; i++) f[i] += force * row[i];
    if (k) add_square(k, p->el->rows, row, stiffness);
}

static void add_plate_tangent(const struct plate *p, const struct plate_point *q,
                              const double *stress, int is_geometric, double *k)
{
    const int rows = p->el->rows;
    double other[MAX_ROWS];
    int m, n, i;
    for (m = 0; m < PLATE; m++) {
        memset(other, 0, sizeof other);
        for (n = 0; n < PLATE; n++)
            for (i = 0; q->abd[m][n] != 0 && i < rows; i++) other[i] += q->abd[m][n] * q->row[n][i];
        add_product(k, rows, q->row[m], other, q->area);
    }
    for (m = 0; m < 2 && is_geometric; m++) {
        for (i = 0; i < rows; i++)
            other[i] = stress[m] * q->row[SLOPE_X + m][i] + stress[2] * q->row[SLOPE_Y - m][i];
        add_product(k, rows, q->row[SLOPE_X + m], other, q->area);
    }
}

/* KLD and KGM act on the tangent alone. The source has no drilling stiffness; ours is 1e-6 G h. */
static void mindlin_respond(const struct element *el, const struct motion *motion, double *f,
                            double *k)
{
    double strain[PLATE], stress[PLATE], slope[2];
    struct station station;
    struct plate_point q;
    struct plate p;
    int g, n, i;
    begin_plate(el, &p);
    for (g = 0; g < plate_order(el) * plate_order(el); g++) {
        move_to(&p, gauss_square(plate_order(el), g), &q);
        find_strains(&p, &q, motion, strain, slope);
        find_stresses(&p, &q, motion->is_accumulated ? motion->state + g * PLATE : strain, stress);
        add_slopes(&p, slope, 1, &q);
        for (n = 0; n < PLATE; n++)
            for (i = 0; i < el->rows; i++) f[i] += q.area * stress[n] * q.row[n][i];
        if (p.extras->omits_kld) add_slopes(&p, slope, -1, &q);
        if (k)
            add_plate_tangent(&p, &q, stress, is_von_karman(&p, motion) && !p.extras->omits_kgm, k);
        add_spring(&p, q.row[DRILL], 1e-6 * q.shear * q.area, motion->u, f, k);
    }
    for (g = 0; shear_station(&p, g, &station); g++) {
        move_to(&p, station, &q);
        for (n = SHEAR_X; n <= SHEAR_Y; n++)
            add_spring(&p, q.row[n], q.shear / 1.2 * q.area, motion->u, f, k);
    }
}

/* As published, e += B(q) dq with q already updated: each solve adds a false stretch. */
static void mindlin_advance(const struct element *el, const struct motion *motion, const double *du)
{
    double strain[PLATE], slope[2];
    struct plate_point q;
    struct plate p;
    int g, n;
    begin_plate(el, &p);
    for (g = 0; g < plate_order(el) * plate_order(el); g++) {
        move_to(&p, gauss_square(plate_order(el), g), &q);
        find_strains(&p, &q, motion, strain, slope);
        add_slopes(&p, slope, 1, &q);
        for (n = 0; n < PLATE; n++)
            motion->state[g * PLATE + n] += dot_rows(q.row[n], du, el->rows);
    }
}

/* The shear strain is right only at the reduced Gauss points; extend it from them to (r, s). */
static double smooth_shear(const struct plate *p, const double *u, struct station to, int which)
{
    const int order = plate_order(p->el) - 1;
    struct plate_point q;
    double sum = 0;
    int g;
    for (g = 0; g < order * order; g++) {
        const struct station from = gauss_square(order, g);
        move_to(p, from, &q);
        sum += dot_rows(q.row[which], u, p->el->rows) * (1 + 3 * from.r * to.r) *
               (1 + 3 * from.s * to.s) / (order * order);
    }
    return sum;
}

/* An accumulated strain is known only at the Gauss points;
 * a node takes the nearest one's excess. */
static void mindlin_results(const struct element *el, const struct motion *motion,
                            struct point *point)
{
    const int order = plate_order(el);
    double strain[PLATE], nearest[PLATE], slope[2];
    struct plate_point q;
    struct surface at;
    struct plate p;
    int n, i;
    begin_plate(el, &p);
    for (n = 0; n <= el->count; n++, point++) {
        const struct station station = point_station(el, n);
        const int g = (int)((station.r + 1) * (order - 1) / 2) +
                      order * (int)((station.s + 1) * (order - 1) / 2);
        move_to(&p, gauss_square(order, g), &q);
        find_strains(&p, &q, motion, nearest, slope);
        move_to(&p, station, &q);
        find_strains(&p, &q, motion, strain, slope);
        for (i = 0; i < PLATE && motion->is_accumulated; i++)
            strain[i] += motion->state[g * PLATE + i] - nearest[i];
        find_stresses(&p, &q, strain, point->value);
        for (i = SHEAR_X; i <= SHEAR_Y; i++)
            point->value[i] = q.shear / 1.2 * smooth_shear(&p, motion->u, station, i);
        surface_at(el, station.r, station.s, &at);
        memcpy(point->x, at.x, sizeof at.x);
        memcpy(point->e, p.e, sizeof p.e);
        point->h = at.h;
    }
}

static void mindlin_stiffness(const struct element *el, double *k)
{
    static const struct motion still;
    double f[MAX_ROWS] = {0};
    mindlin_respond(el, &still, f, k);
}

static void mindlin_resultants(const struct element *el, const double *u, struct point *point)
{
    struct motion motion = {{0}, NULL, 0, 0};
    memcpy(motion.u, u, (size_t)el->rows * sizeof *u);
    mindlin_results(el, &motion, point);
}

/* The mode w = (r^2 - 1/3)(s^2 - 1/3) has shear at a corner, but none at the reduced points. */
static double mindlin_hourglass(const struct element *el, const double *u)
{
    struct plate_point q;
    struct plate p;
    double along_r = 0;
    int i;
    begin_plate(el, &p);
    move_to(&p, point_station(el, 1), &q);
    for (i = 0; i < 2; i++)
        along_r += q.at.xr[i] * (dot_rows(q.row[SHEAR_X + i], u, el->rows) -
                                 smooth_shear(&p, u, point_station(el, 1), SHEAR_X + i));
    return el->count == 8 ? 0 : fabs(along_r) / (el->count > 4 ? 4 : 1);
}

static const char *mindlin_fault(const struct element *el)
{
    struct surface at;
    struct plate p;
    int g;
    if (polygon_fault(el)) return polygon_fault(el);
    begin_plate(el, &p);
    for (g = 0; g < 9 + el->count; g++) {
        const struct station station = g < 9 ? gauss_square(3, g) : point_station(el, g - 8);
        surface_at(&p.flat, station.r, station.s, &at);
        if (!(at.area * at.normal[2] > 0))
            return "has a Jacobian that is not positive; bring its mid-side nodes nearer the "
                   "middle of their sides";
    }
    return NULL;
}

void add_heat(const struct load *load, double factor, struct element *el)
{
    int i, face;
    for (i = 0; i < el->count; i++)
        for (face = 0; face < 2 && (!load->part || load->part == el->slot[i] + 1); face++)
            el->heat[i][face] += factor * load->value[face];
}

/* In a linear run, heat is the load that would hold the element still. */
static void apply_heat(const struct element *el, const struct load *load, double factor, double *f)
{
    static const struct motion still;
    struct element heated = *el;
    memset(heated.heat, 0, sizeof heated.heat);
    add_heat(load, -factor, &heated);
    if (el->kind == &mindlin_kind) mindlin_respond(&heated, &still, f, NULL);
}

/* Solve abd strain = (N, M); then a layer's stress is C (e + z k). Its shear is the share G h / sum
 * G h of Q, spread evenly. */
int layer_stresses(const struct element *el, const struct point *point, struct stress *stress)
{
    static const struct stress none;
    double abd[PLATE][PLATE], strain[PLATE], fibre[3], part[3], z = -point->h / 2;
    const double shear = sum_layers(el, point->h, abd);
    struct section material = *el->section;
    int n, i, j;
    memcpy(strain, point->value, sizeof strain);
    for (n = 0; n < PLATE; n++)
        for (i = 0; i < PLATE; i++) {
            const double ratio = i == n ? 0 : abd[i][n] / abd[n][n];
            for (j = 0; j < PLATE; j++) abd[i][j] -= ratio * abd[n][j];
            strain[i] -= ratio * strain[n];
        }
    for (n = 0; n < 3 * layer_count(el); n++, stress++) {
        const struct layer layer = layer_at(el, n / 3, point->h);
        for (i = 0; i < 3; i++)
            fibre[i] = strain[i] / abd[i][i] + z * strain[BEND + i] / abd[BEND + i][BEND + i];
        material.young = layer.young;
        material.poisson = layer.poisson;
        plane_stress(&material, fibre, 1, part);
        *stress = none;
        stress->layer = n / 3 + 1;
        stress->face = n % 3 - 1;
        for (i = 0; i < 3; i++) stress->value[i < 2 ? i : SXY] = part[i];
        for (i = 0; i < 2; i++)
            stress->value[SXZ + i] = point->value[PLATE + i] * layer.shear / shear;
        if (n % 3 < 2) z += layer.thickness / 2;
    }
    return n;
}

const struct load_kind heat_load = {"temperature above Tref, top and bottom", 2, apply_heat};
const struct behaviour mindlin_behaviour = {9 * PLATE, mindlin_respond, mindlin_results,
                                            mindlin_advance};
const struct element_kind mindlin_kind = {"mindlin",
                                          SHELL,
                                          MAX_NODES,
                                          4,
                                          FREEDOMS,
                                          ALL_MOTIONS,
                                          1,
                                          mindlin_fault,
                                          mindlin_stiffness,
                                          surface_volume,
                                          mindlin_resultants,
                                          mindlin_hourglass};
