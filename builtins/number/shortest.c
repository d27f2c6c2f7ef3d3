// The shortest decimal that reads back as a given double, by Giulietti's Schubfach algorithm.
#include "builtins/number/tower.h"

enum { LEAST_POWER = -292, GREATEST_POWER = 324 };

static int floor_log2_of_power_of_ten(int exponent) {
    return exponent * 1741647 >> 19;
}

// The leading 128 bits of 10^exponent, rounded up. Each is computed at its first use.
static UnsignedWide leading_bits_of_power(int exponent) {
    static UnsignedWide known[GREATEST_POWER - LEAST_POWER + 1];
    UnsignedWide *entry = &known[exponent - LEAST_POWER];
    if (!*entry) {
        const Value power = number_power(fixnum(10), fixnum(exponent));
        const Value scale =
            number_power(fixnum(2), fixnum(127 - floor_log2_of_power_of_ten(exponent)));
        const Bignum *bits = AS(Bignum, real_round(number_multiply(power, scale), CEILING));
        *entry = (UnsignedWide)bits->limbs[1] << 64 | bits->limbs[0];
    }
    return *entry;
}

// The integer part of power * n / 2^128, made odd if the fraction is more than the excess of the
// rounded power can explain. It compares with even numbers as the true product does.
static uint64_t scale_to_odd(UnsignedWide power, uint64_t n) {
    const UnsignedWide product = (power >> 64) * n + ((UnsignedWide)(uint64_t)power * n >> 64);
    return (uint64_t)(product >> 64) | ((uint64_t)product > 1);
}

// The digits may end in zeros.
Decimal shortest_decimal(double positive_finite) {
    uint64_t bits;
    memcpy(&bits, &positive_finite, sizeof bits);
    const uint64_t hidden_bit = (uint64_t)1 << 52, fraction = bits & (hidden_bit - 1);
    const int biased = (int)(bits >> 52);
    const uint64_t significand = biased ? hidden_bit | fraction : fraction;
    const int binary_exponent = (biased ? biased : 1) - 1075;

    // The reals that round to the double span from 1 to 10 units of 10^exponent. The constants are
    // log10(2) and log10(4/3), times 2^22. Below a power of two, doubles lie twice as close.
    const bool is_lopsided = fraction == 0 && biased > 1;
    const int exponent = (binary_exponent * 1262611 - (is_lopsided ? 524031 : 0)) >> 22;
    const int shift = binary_exponent + floor_log2_of_power_of_ten(-exponent) + 1;
    const UnsignedWide power = leading_bits_of_power(-exponent);

    // The double and the ends of that span, in quarter units. Ties go to an even significand.
    const bool is_open = significand & 1;
    const uint64_t center = scale_to_odd(power, 4 * significand << shift);
    const uint64_t low =
        scale_to_odd(power, (4 * significand - 2 + is_lopsided) << shift) + is_open;
    const uint64_t high = scale_to_odd(power, (4 * significand + 2) << shift) - is_open;

    // The span holds at most one multiple of ten, and at least one integer.
    const uint64_t units = center / 4, tens = units / 10;
    if (tens > 0 && low <= 40 * tens)
        return (Decimal){tens, exponent + 1};
    if (tens > 0 && 40 * (tens + 1) <= high)
        return (Decimal){tens + 1, exponent + 1};
    const bool holds_lower = low <= 4 * units, holds_upper = 4 * (units + 1) <= high;
    const bool upper_is_nearer = center % 4 + units % 2 > 2;
    return (Decimal){units + (holds_lower == holds_upper ? upper_is_nearer : holds_upper),
                     exponent};
}
