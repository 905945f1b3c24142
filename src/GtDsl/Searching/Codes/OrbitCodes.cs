namespace GtDsl;

/// <summary>
/// Codes that hold more items than a Reed–Solomon code with as many tests. Each was found by drawing base words at random
/// and keeping those whose orbits fit together. The tests check every pair of words.
/// </summary>
internal static class OrbitCodes
{
    /// <summary>Each starts with its words, its tests, its weight and its overlap.</summary>
    public static IReadOnlyList<OrbitCode> All { get; } =
    [
        // For 2 defectives.
        new(12, 9, 3, 1, Cycle: 8, Multiplier: 1, "3 5 6, 3 7 8"),
        new(13, 10, 3, 1, Cycle: 3, Multiplier: 1, "3 6 7, 2 3 4, 1 8 9, 0 1 2, 1 4 6"),
        new(26, 13, 3, 1, Cycle: 13, Multiplier: 3, "0 9 12, 2 4 10"),
        new(35, 15, 3, 1, Cycle: 15, Multiplier: 13, "0 5 10, 0 11 14"),
        new(57, 19, 3, 1, Cycle: 19, Multiplier: 16, "3 10 11"),
        new(70, 21, 3, 1, Cycle: 21, Multiplier: 1, "3 7 16, 4 9 15, 1 2 20, 2 9 16"),
        new(
            42,
            15,
            5,
            2,
            Cycle: 5,
            Multiplier: 4,
            "5 6 7 8 9, 2 3 4 12 14, 10 11 12 13 14, 0 2 4 5 9, 3 6 8 11 14, 0 6 7 10 11, 2 4 8 10 11, 2 3 6 9 10"
        ),
        new(68, 17, 5, 2, Cycle: 17, Multiplier: 2, "0 3 6 7 16"),
        new(76, 19, 5, 2, Cycle: 19, Multiplier: 1, "2 11 12 14 18, 0 2 8 12 17, 2 3 8 13 14, 0 1 4 15 18"),
        new(132, 22, 5, 2, Cycle: 11, Multiplier: 3, "11 12 13 17 20, 1 2 5 20 21, 0 1 5 8 10, 7 10 16 17 19"),
        new(260, 26, 5, 2, Cycle: 13, Multiplier: 7, "3 5 7 24 25, 1 5 6 8 18, 6 7 13 15 24, 2 15 17 20 21"),
        new(290, 29, 5, 2, Cycle: 29, Multiplier: 17, "5 7 15 23 25, 6 13 19 22 28, 1 10 11 15 18, 0 12 13 25 27"),
        new(372, 31, 5, 2, Cycle: 31, Multiplier: 4, "3 8 14 15 21, 2 18 20 28 29, 11 15 16 24 26, 1 5 11 15 30"),
        new(
            476,
            34,
            5,
            2,
            Cycle: 34,
            Multiplier: 13,
            "7 20 22 26 28, 8 9 12 30 32, 0 9 16 23 32, 0 24 27 29 31, 0 3 15 17 24"
        ),
        new(
            819,
            39,
            5,
            2,
            Cycle: 39,
            Multiplier: 4,
            "2 15 24 31 36, 14 17 19 25 35, 2 4 8 15 29, 10 12 22 29 33, 1 4 7 11 23"
        ),
        new(903, 43, 5, 2, Cycle: 43, Multiplier: 15, "4 10 23 30 39"),
        new(2067, 53, 5, 2, Cycle: 53, Multiplier: 40, "2 9 11 22 40, 11 15 19 37 46"),
        new(2436, 58, 5, 2, Cycle: 29, Multiplier: 14, "8 16 28 43 49, 10 37 46 47 51, 8 18 21 35 56"),
        new(
            2623,
            61,
            5,
            2,
            Cycle: 61,
            Multiplier: 58,
            "0 11 41 46 51, 1 12 17 25 40, 0 11 33 48 56, 15 19 24 25 37, 16 19 50 51 60, 10 28 30 31 37, 1 5 36 47 48, 14 20 21 23 41, 16 29 45 55 60, 7 11 19 30 44, 0 24 38 49 57, 12 13 14 24 57, 6 36 40 43 53, 0 9 12 33 42, 5 51 53 55 59"
        ),
        new(
            3393,
            65,
            5,
            2,
            Cycle: 65,
            Multiplier: 19,
            "18 25 30 39 54, 16 25 42 52 59, 3 16 29 42 55, 14 25 37 38 45, 4 16 32 52 54, 8 18 31 53 58, 1 21 41 42 52"
        ),
        new(253, 23, 7, 3, Cycle: 23, Multiplier: 6, "0 3 4 6 7 14 22"),
        new(
            403,
            32,
            7,
            3,
            Cycle: 31,
            Multiplier: 8,
            "1 11 17 19 21 23 29, 6 8 16 17 21 26 31, 8 16 20 22 23 24 31, 2 5 8 14 19 26 31, 5 7 12 13 24 25 30"
        ),
        new(
            670,
            35,
            7,
            3,
            Cycle: 35,
            Multiplier: 23,
            "6 8 11 15 21 22 29, 1 6 11 16 21 26 31, 7 14 17 19 21 29 31, 1 3 18 22 26 30 31"
        ),
        new(888, 38, 7, 3, Cycle: 37, Multiplier: 17, "5 7 13 22 28 30 37, 5 15 21 23 24 26 32"),
        new(
            975,
            40,
            7,
            3,
            Cycle: 39,
            Multiplier: 28,
            "0 3 4 18 21 27 33, 4 5 9 11 25 33 39, 1 12 13 14 17 18 22, 8 10 14 15 25 33 39, 3 5 14 16 26 32 39, 3 17 21 23 27 32 35"
        ),
        new(
            1376,
            43,
            7,
            3,
            Cycle: 43,
            Multiplier: 32,
            "1 5 9 18 24 29 35, 9 20 28 30 31 32 36, 4 9 16 19 22 28 42, 0 2 13 18 25 30 41, 0 1 3 5 6 19 30, 0 7 14 26 27 30 31"
        ),
        new(1505, 44, 7, 3, Cycle: 43, Multiplier: 31, "2 5 13 15 17 31 36, 2 12 14 29 31 41 43, 1 9 15 23 25 30 36"),
        new(2162, 47, 9, 4, Cycle: 47, Multiplier: 26, "2 4 18 19 20 30 33 37 46"),
        // For 3 defectives.
        new(20, 16, 4, 1, Cycle: 15, Multiplier: 2, "1 2 4 8, 1 6 11 15"),
        new(24, 19, 4, 1, Cycle: 9, Multiplier: 1, "0 8 10 12, 0 3 6 18, 0 2 9 17, 11 14 17 18"),
        new(35, 22, 4, 1, Cycle: 7, Multiplier: 4, "5 8 9 18, 3 5 6 14, 2 9 16 21"),
        new(42, 24, 4, 1, Cycle: 12, Multiplier: 1, "0 6 13 19, 4 6 18 21, 2 18 22 23, 5 6 10 16"),
        new(52, 26, 4, 1, Cycle: 26, Multiplier: 9, "5 9 16 21, 9 10 12 18"),
        new(
            65,
            30,
            4,
            1,
            Cycle: 10,
            Multiplier: 9,
            "12 17 22 27, 0 13 17 20, 1 16 24 28, 8 9 10 17, 3 6 24 25, 3 13 27 29, 4 10 18 29"
        ),
        new(70, 31, 4, 1, Cycle: 30, Multiplier: 1, "8 12 21 24, 4 14 24 30, 7 9 14 15"),
        new(
            88,
            34,
            4,
            1,
            Cycle: 11,
            Multiplier: 1,
            "5 6 19 26, 1 8 19 23, 1 13 26 29, 0 6 8 16, 10 14 19 28, 12 19 20 31, 4 23 27 28, 7 13 23 33"
        ),
        new(111, 37, 4, 1, Cycle: 37, Multiplier: 1, "1 2 19 31, 9 11 22 25, 20 26 30 35"),
        new(130, 40, 4, 1, Cycle: 40, Multiplier: 9, "4 6 9 22, 11 28 32 39, 4 14 24 34, 20 26 34 35"),
        new(
            161,
            46,
            4,
            1,
            Cycle: 23,
            Multiplier: 1,
            "11 12 19 22, 3 29 31 34, 10 12 16 27, 6 26 30 38, 0 5 23 30, 2 11 38 44, 11 23 32 33"
        ),
        new(196, 49, 4, 1, Cycle: 49, Multiplier: 18, "1 17 24 48, 23 26 31 43"),
        new(221, 52, 4, 1, Cycle: 51, Multiplier: 2, "10 27 44 51, 8 43 49 50"),
        new(164, 42, 7, 2, Cycle: 41, Multiplier: 38, "8 18 20 21 36 37 39"),
        // For 4 defectives.
        new(82, 41, 5, 1, Cycle: 41, Multiplier: 18, "3 19 20 34 38, 2 10 13 15 22"),
        new(94, 47, 5, 1, Cycle: 47, Multiplier: 1, "0 27 29 33 44, 9 10 18 34 44"),
        new(108, 49, 5, 1, Cycle: 48, Multiplier: 1, "5 10 25 28 47, 8 20 32 44 48, 17 21 30 31 38"),
        new(117, 53, 5, 1, Cycle: 52, Multiplier: 1, "9 19 33 38 41, 12 25 38 51 52, 14 25 26 32 41"),
        new(183, 61, 5, 1, Cycle: 61, Multiplier: 25, "0 11 19 23 47"),
        new(520, 65, 9, 2, Cycle: 65, Multiplier: 2, "13 19 25 43 45 50 53 58 60, 3 20 22 25 26 29 31 48 58"),
        // For 5 defectives.
        new(68, 51, 6, 1, Cycle: 17, Multiplier: 2, "1 11 30 33 39 41"),
        new(93, 62, 6, 1, Cycle: 31, Multiplier: 5, "2 15 30 34 35 40, 12 21 29 42 55 58, 21 22 27 38 45 49"),
        new(146, 73, 6, 1, Cycle: 73, Multiplier: 8, "9 16 38 48 52 69, 1 7 10 25 26 72"),
        new(187, 86, 6, 1, Cycle: 85, Multiplier: 81, "10 27 44 61 78 85, 0 26 31 38 40 53"),
    ];
}
