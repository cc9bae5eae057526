// peers LIBRARY JOB COUNT [A [B]] prints the least time of one call in seconds, and then the call's results.
// A job of values takes its points from A to B, as values.js does.
// Boost gets its quicker policy, which keeps to doubles.
#define BOOST_MATH_PROMOTE_DOUBLE_POLICY false
#include <boost/math/special_functions/airy.hpp>
#include <boost/math/special_functions/bessel.hpp>
#include <boost/math/special_functions/legendre.hpp>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_sf.h>

#include <chrono>
#include <cstdio>
#include <functional>
#include <map>
#include <string>
#include <vector>

int main(int argc, char **argv) {
  const int n = std::atoi(argv[3]);
  const double a = argc > 4 ? std::atof(argv[4]) : 0, b = argc > 5 ? std::atof(argv[5]) : 0;
  std::vector<double> results;

  const auto zeros = [&](auto zero) {
    return [&, zero] {
      results.resize(n);
      for (int k = 1; k <= n; k++) results[k - 1] = zero(k);
    };
  };
  std::vector<double> points(n);
  for (int i = 0; i < n; i++) points[i] = a + (b - a) * (i * 7919LL % n + 0.5) / n;
  const auto values = [&](auto f) {
    return [&, f] {
      results.resize(n);
      for (int i = 0; i < n; i++) results[i] = f(points[i]);
    };
  };
  const auto coulombF = [](double x) {
    gsl_sf_result F, slopeF, G, slopeG;
    double exponentF, exponentG;
    gsl_sf_coulomb_wave_FG_e(5, x, 2, 0, &F, &slopeF, &G, &slopeG, &exponentF, &exponentG);
    return F.val;
  };
  const auto orders = [](double x) {
    double list[51];
    gsl_sf_bessel_Jn_array(0, 50, x, list);
    return list[3];
  };
  const auto fixedRule = [&](const gsl_integration_fixed_type *type, double from, double to) {
    return [&, type, from, to] {
      auto *rule = gsl_integration_fixed_alloc(type, n, from, to, a, b);
      results.assign(rule->x, rule->x + n);
      results.insert(results.end(), rule->weights, rule->weights + n);
      gsl_integration_fixed_free(rule);
    };
  };
  const auto legendreRule = [&] {
    auto *table = gsl_integration_glfixed_table_alloc(n);
    results.resize(2 * n);
    for (int i = 0; i < n; i++) gsl_integration_glfixed_point(-1, 1, i, &results[i], &results[n + i], table);
    gsl_integration_glfixed_table_free(table);
  };
  const std::map<std::string, std::function<void()>> jobs = {
      {"GSL besselJ", zeros([&](int k) { return a == 0 ? gsl_sf_bessel_zero_J0(k) : gsl_sf_bessel_zero_Jnu(a, k); })},
      {"GSL airyAi", zeros([](int k) { return gsl_sf_airy_zero_Ai(k); })},
      {"GSL gaussLegendre", legendreRule},
      {"GSL gaussJacobi", fixedRule(gsl_integration_fixed_jacobi, -1, 1)},
      {"GSL gaussLaguerre", fixedRule(gsl_integration_fixed_laguerre, 0, 1)},
      {"GSL gaussHermite", fixedRule(gsl_integration_fixed_hermite, 0, 1)},
      {"Boost besselJ", zeros([&](int k) { return boost::math::cyl_bessel_j_zero(a, k); })},
      {"Boost besselY", zeros([&](int k) { return boost::math::cyl_neumann_zero(a, k); })},
      {"Boost airyAi", zeros([](int k) { return boost::math::airy_ai_zero<double>(k); })},
      {"GSL F", values(coulombF)},
      {"GSL orders", values(orders)},
      {"GSL J0", values([](double x) { return gsl_sf_bessel_J0(x); })},
      {"GSL J2.3", values([](double x) { return gsl_sf_bessel_Jnu(2.3, x); })},
      {"GSL J50.3", values([](double x) { return gsl_sf_bessel_Jnu(50.3, x); })},
      {"GSL K0", values([](double x) { return gsl_sf_bessel_K0(x); })},
      {"GSL K2.3", values([](double x) { return gsl_sf_bessel_Knu(2.3, x); })},
      {"GSL Ai", values([](double x) { return gsl_sf_airy_Ai(x, GSL_PREC_DOUBLE); })},
      {"GSL P10000", values([](double x) { return gsl_sf_legendre_Pl(10000, x); })},
      {"GSL M", values([](double x) { return gsl_sf_hyperg_1F1(0.5, 1.5, x); })},
      {"Boost J0", values([](double x) { return boost::math::cyl_bessel_j(0, x); })},
      {"Boost J2.3", values([](double x) { return boost::math::cyl_bessel_j(2.3, x); })},
      {"Boost J50.3", values([](double x) { return boost::math::cyl_bessel_j(50.3, x); })},
      {"Boost K0", values([](double x) { return boost::math::cyl_bessel_k(0, x); })},
      {"Boost K2.3", values([](double x) { return boost::math::cyl_bessel_k(2.3, x); })},
      {"Boost Ai", values([](double x) { return boost::math::airy_ai(x); })},
      {"Boost P10000", values([](double x) { return boost::math::legendre_p(10000, x); })},
  };

  // GSL would abort at an underflow.
  gsl_set_error_handler_off();
  const auto &job = jobs.at(std::string(argv[1]) + " " + argv[2]);
  using Clock = std::chrono::steady_clock;
  Clock::duration least = Clock::duration::max();
  for (const auto end = Clock::now() + std::chrono::milliseconds(500); Clock::now() < end;) {
    const auto start = Clock::now();
    job();
    least = std::min(least, Clock::now() - start);
  }
  std::printf("%g\n", std::chrono::duration<double>(least).count());
  for (double result : results) std::printf("%.17g\n", result);
}
