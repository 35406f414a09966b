import * as z from 'zod';

declare interface Accuracy {
    brier: number;
    log_score: number;
    count: number;
}

declare const adjustmentOptions: z.ZodObject<{
    imputation_threshold: z.ZodDefault<z.ZodNumber>;
    require_both_kinds: z.ZodOptional<z.ZodBoolean>;
    max_model_age_days: z.ZodDefault<z.ZodNumber>;
    drop_from_fit: z.ZodDefault<z.ZodArray<z.ZodString>>;
    exclude_tournament_models: z.ZodDefault<z.ZodBoolean>;
    market_weight: z.ZodOptional<z.ZodNumber>;
    min_days_market: z.ZodDefault<z.ZodNullable<z.ZodNumber>>;
    min_days_dataset: z.ZodDefault<z.ZodNullable<z.ZodNumber>>;
    reference_time: z.ZodOptional<z.ZodNumber>;
}, z.core.$strict>;

declare type Aggregate = (typeof AGGREGATES)[number];

export declare interface AggregateEntry {
    start: number;
    end: number | null;
    count: number;
    values: (number | null)[];
    q25: (number | null)[];
    q50: (number | null)[];
    q75: (number | null)[];
}

declare const AGGREGATES: readonly ["recency_weighted", "unweighted"];

declare const anchorOptions: z.ZodObject<{
    bins: z.ZodDefault<z.ZodInt>;
    empirical_quantiles: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>;

export declare class AssayError extends Error {
    readonly name = "AssayError";
    readonly code: string;
    readonly details: string[] | undefined;
    readonly status: number | undefined;
    readonly retryAfterSeconds: number | undefined;
    readonly rating: Rating | undefined;
    constructor({ code, message, details }: ErrorBody, extra?: {
        status?: number;
        retryAfterSeconds?: number;
        rating?: Rating;
        cause?: unknown;
    });
    toJSON(): {
        error: ErrorBody;
        rating?: Rating;
    };
}

export declare type BadgeOptions = z.infer<typeof badgeOptionsSchema>;

declare const badgeOptionsSchema: z.ZodObject<{
    size: z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
        large: "large";
        medium: "medium";
        small: "small";
    }>, unknown>>;
    theme: z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
        dark: "dark";
        light: "light";
    }>, unknown>>;
    width: z.ZodOptional<z.ZodPreprocess<z.ZodInt, unknown>>;
    height: z.ZodOptional<z.ZodPreprocess<z.ZodInt, unknown>>;
}, z.core.$strip>;

export declare type Band = z.infer<typeof bandSchema>;

export declare const bandBadge: (grade: Grade, options?: Partial<BadgeOptions>) => string;

export declare const bandOf: (score: number) => Band;

export declare const BANDS: readonly Band[];

declare const bandSchema: z.ZodObject<{
    rating: z.ZodEnum<{
        A: "A";
        Aa: "Aa";
        Aaa: "Aaa";
        B: "B";
        Ba: "Ba";
        Baa: "Baa";
        C: "C";
        Ca: "Ca";
        Caa: "Caa";
    }>;
    min_score: z.ZodNumber;
    max_score: z.ZodNumber;
    definition: z.ZodString;
}, z.core.$strip>;

export declare type Batch = z.infer<typeof batchSchema>;

declare const batchSchema: z.ZodObject<{
    id: z.ZodString;
    status: z.ZodEnum<{
        done: "done";
        queued: "queued";
        running: "running";
    }>;
    total: z.ZodInt;
    completed: z.ZodInt;
    items: z.ZodArray<z.ZodObject<{
        status: z.ZodEnum<{
            failed: "failed";
            queued: "queued";
            rated: "rated";
        }>;
        id: z.ZodOptional<z.ZodString>;
        rating: z.ZodOptional<z.ZodEnum<{
            A: "A";
            Aa: "Aa";
            Aaa: "Aaa";
            B: "B";
            Ba: "Ba";
            Baa: "Baa";
            C: "C";
            Ca: "Ca";
            Caa: "Caa";
        }>>;
        final_score: z.ZodOptional<z.ZodNumber>;
        error: z.ZodOptional<z.ZodObject<{
            code: z.ZodString;
            message: z.ZodString;
            details: z.ZodOptional<z.ZodArray<z.ZodString>>;
        }, z.core.$strip>>;
        index: z.ZodInt;
    }, z.core.$strip>>;
}, z.core.$strip>;

declare interface Bin {
    lower: number;
    upper: number;
    weight: number;
    mean_predicted: number | null;
    mean_observed: number | null;
}

declare const BOARD_TYPES: readonly ["baseline_tournament", "peer_tournament", "spot_baseline_tournament", "spot_peer_tournament", "relative_legacy_tournament", "baseline_global", "peer_global", "peer_global_legacy"];

declare const boardOptions: z.ZodObject<{
    minimum_prize_share: z.ZodDefault<z.ZodNumber>;
    type: z.ZodDefault<z.ZodEnum<{
        baseline_global: "baseline_global";
        baseline_tournament: "baseline_tournament";
        peer_global: "peer_global";
        peer_global_legacy: "peer_global_legacy";
        peer_tournament: "peer_tournament";
        relative_legacy_tournament: "relative_legacy_tournament";
        spot_baseline_tournament: "spot_baseline_tournament";
        spot_peer_tournament: "spot_peer_tournament";
    }>>;
}, z.core.$strict>;

export declare type BoardType = (typeof BOARD_TYPES)[number];

declare interface BootstrapEstimate {
    point: number;
    standard_error: number;
    interval: [number, number];
}

export declare function bootstrapMean(scores: ArrayLike<number>, { resamples, level, symmetric, seed }?: BootstrapOptions): BootstrapEstimate;

declare interface BootstrapOptions {
    resamples?: number | readonly (readonly number[])[];
    level?: number;
    symmetric?: boolean;
    seed?: number;
}

declare type BrierScale = "mean" | "sum";

export declare const brierScore: (forecast: Probabilities, outcome: number, scale?: BrierScale) => number;

export declare function bucketOf(scale: Scale, outcome: ScaleOutcome | null): number | null;

export declare interface CalibrationReport extends Accuracy {
    bins: {
        lower: number;
        upper: number;
        mean_predicted: number;
        mean_observed: number;
        deviation: number;
        count: number;
    }[];
    mace: number | null;
    categories: ({
        category: string;
    } & Accuracy)[];
    grades: {
        accuracy: "excellent" | "good" | "poor";
        calibration: "well calibrated" | "moderately calibrated" | "poorly calibrated" | null;
    };
}

export declare function calibrationReport(set: ForecastSet, options?: z.input<typeof reportOptions>): CalibrationReport;

export declare interface CallOptions {
    signal?: AbortSignal;
}

declare type CdfFault = "length" | "min_step" | "max_step" | "lower_bound" | "upper_bound";

export declare function cdfFaults(scale: Pick<Scale, "steps" | "openLower" | "openUpper">, cdf: readonly number[]): CdfFault[];

export declare function cdfFromPercentiles(scale: Scale, given: Percentiles): number[];

declare type Change = z.infer<typeof changeSchema>;

declare const changeSchema: z.ZodObject<{
    code: z.ZodString;
    field: z.ZodString;
    before: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>]>>;
    after: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>]>>;
    reason: z.ZodString;
}, z.core.$strip>;

declare interface Checkpoint<Result> {
    time: number | null;
    questions: number;
    scores: Result;
}

export declare interface Client {
    rate(definition: DefinitionInput, options?: CallOptions): Promise<Rating>;
    getRating(id: string, options?: CallOptions): Promise<Rating>;
    listRatings(options?: PageOptions): Promise<Page<"ratings", RatingEntry>>;
    getHistory(id: string, options?: PageOptions): Promise<Page<"ratings", Rating & {
        took_effect: boolean;
    }>>;
    submitBatch(markets: readonly DefinitionInput[], options?: CallOptions): Promise<{
        id: string;
    }>;
    getBatch(id: string, options?: CallOptions): Promise<Batch>;
    review(listing: Listing, options?: CallOptions): Promise<Review>;
    reviewBatch(listings: readonly Listing[], options?: CallOptions): Promise<{
        reviews: (Review | {
            error: ErrorBody;
        })[];
    }>;
    importMarkets(from: ImportRequest, options?: CallOptions): Promise<{
        markets: ImportedMarket[];
    }>;
    previewResolution(definition: DefinitionInput, options?: CallOptions): Promise<Resolution>;
    getResolution(id: string, options?: CallOptions): Promise<Resolution>;
    startDraft(request: z.input<typeof draftRequestSchema>, options?: CallOptions): Promise<{
        id: string;
    }>;
    getDraft(id: string, options?: CallOptions): Promise<DraftRun>;
    suggestMarkets(request: z.input<typeof ideaRequestSchema>, options?: CallOptions): Promise<{
        ideas: Idea[];
    }>;
    getSource(provider: string, options?: CallOptions): Promise<TrackRecord>;
    listSources(options?: PageOptions): Promise<Page<"sources", TrackRecord>>;
    score(forecasts: ScoreRequest, options?: CallOptions): Promise<ScoreReply>;
    listScoringMethods(options?: CallOptions): Promise<MethodList>;
    badgeUrl(id: string, options?: Partial<BadgeOptions>): string;
}

export declare interface ClientOptions {
    server: string;
    key?: string;
}

declare const clipOptions: z.ZodObject<{
    clip: z.ZodDefault<z.ZodNumber>;
}, z.core.$strict>;

export declare function clipProbability(probability: number | null): number;

export declare function communityAggregate(set: ForecastSet, question: string, aggregate?: Aggregate): AggregateEntry[];

export declare const CONDOR_HALF_WIDTHS: {
    BTC: number;
    ETH: number;
    XAUT: number;
    SOL: number;
    SPYX: number;
    NVDAX: number;
    TSLAX: number;
    AAPLX: number;
    GOOGLX: number;
};

declare interface Cost {
    cpuMs: number;
    bytes: number;
}

declare interface CoveredScore {
    score: number;
    coverage: number;
}

export declare function createClient({ server, key: givenKey }: ClientOptions): Client;

export declare type CriterionRating = z.infer<typeof criterionRatingSchema>;

declare const criterionRatingSchema: z.ZodObject<{
    key: z.ZodString;
    name: z.ZodString;
    criterion_type: z.ZodEnum<{
        gate: "gate";
        score: "score";
    }>;
    evaluation: z.ZodEnum<{
        llm: "llm";
        static: "static";
    }>;
    weight: z.ZodOptional<z.ZodNumber>;
    score: z.ZodOptional<z.ZodNumber>;
    weighted_score: z.ZodOptional<z.ZodNumber>;
    status: z.ZodEnum<{
        fail: "fail";
        not_run: "not_run";
        pass: "pass";
        warning: "warning";
    }>;
    summary: z.ZodString;
    evidence: z.ZodOptional<z.ZodUnion<readonly [z.ZodObject<{
        checks: z.ZodArray<z.ZodObject<{
            code: z.ZodString;
            target: z.ZodOptional<z.ZodString>;
            status: z.ZodEnum<{
                fail: "fail";
                not_run: "not_run";
                pass: "pass";
                warning: "warning";
            }>;
            detail: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>;
    }, z.core.$strip>, z.ZodObject<{
        reasoning: z.ZodString;
        score_breakdown: z.ZodOptional<z.ZodArray<z.ZodObject<{
            url: z.ZodString;
            score: z.ZodNumber;
        }, z.core.$strip>>>;
    }, z.core.$strip>]>>;
}, z.core.$strip>;

declare const curveOptions: z.ZodObject<{
    threshold_days: z.ZodDefault<z.ZodInt>;
    top: z.ZodDefault<z.ZodInt>;
}, z.core.$strict>;

declare interface Curves {
    pdf(z: number): number;
    cdf(z: number): number;
}

export declare interface DailyBrier {
    daily_medians: (number | null)[];
    mean_median: number | null;
    forecasters: {
        forecaster: string;
        mean_daily_brier: number;
        participation: number;
        accuracy: number;
    }[];
}

export declare function dailyBrier(set: ForecastSet, question: string, scale?: BrierScale): DailyBrier;

export declare function daysToSampleSize(histories: readonly Pick<ScoreHistory, "days" | "benchmark">[], options?: z.input<typeof sampleSizeOptions>): {
    questions: number;
    days: number;
}[];

export declare type Definition = Omit<Fields, "comparison_operator"> & {
    comparison_operator: Operator;
};

export declare type DefinitionInput = Omit<Definition, "comparison_operator"> & {
    comparison_operator?: Operator;
};

export declare const definitionSchema: z.ZodPipe<z.ZodPreprocess<z.ZodObject<{
    prompt: z.ZodPreprocess<z.ZodString, unknown>;
    answer_type: z.ZodPreprocess<z.ZodEnum<{
        number: "number";
        string: "string";
    }>, unknown>;
    expected_results: z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodNumber]>>;
    comparison_operator: z.ZodOptional<z.ZodPreprocess<z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
        "!=": "!=";
        "<": "<";
        "<=": "<=";
        "==": "==";
        ">": ">";
        ">=": ">=";
    }>, unknown>>, unknown>>;
    source_urls: z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>;
    min_agreement: z.ZodInt;
    resolution_start: z.ZodPreprocess<z.ZodISODateTime, unknown>;
    resolution_end: z.ZodPreprocess<z.ZodISODateTime, unknown>;
}, z.core.$strip>, unknown>, z.ZodTransform<Definition, {
    prompt: string;
    answer_type: "number" | "string";
    expected_results: (string | number)[];
    comparison_operator?: "!=" | "<" | "<=" | "==" | ">" | ">=" | undefined;
    source_urls: string[];
    min_agreement: number;
    resolution_start: string;
    resolution_end: string;
}>>;

export declare type Density = Leaf | Mixture;

declare type Direction = "lower" | "higher";

declare const draftRequestSchema: z.ZodObject<{
    idea: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
    definition: z.ZodOptional<z.ZodPipe<z.ZodPreprocess<z.ZodObject<{
        prompt: z.ZodPreprocess<z.ZodString, unknown>;
        answer_type: z.ZodPreprocess<z.ZodEnum<{
            number: "number";
            string: "string";
        }>, unknown>;
        expected_results: z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodNumber]>>;
        comparison_operator: z.ZodOptional<z.ZodPreprocess<z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
            "!=": "!=";
            "<": "<";
            "<=": "<=";
            "==": "==";
            ">": ">";
            ">=": ">=";
        }>, unknown>>, unknown>>;
        source_urls: z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>;
        min_agreement: z.ZodInt;
        resolution_start: z.ZodPreprocess<z.ZodISODateTime, unknown>;
        resolution_end: z.ZodPreprocess<z.ZodISODateTime, unknown>;
    }, z.core.$strip>, unknown>, z.ZodTransform<Definition, {
        prompt: string;
        answer_type: "number" | "string";
        expected_results: (string | number)[];
        comparison_operator?: "!=" | "<" | "<=" | "==" | ">" | ">=" | undefined;
        source_urls: string[];
        min_agreement: number;
        resolution_start: string;
        resolution_end: string;
    }>>>;
    listing: z.ZodOptional<z.ZodType<Listing, unknown, z.core.$ZodTypeInternals<Listing, unknown>>>;
    start: z.ZodOptional<z.ZodPreprocess<z.ZodPreprocess<z.ZodISODateTime, unknown>, unknown>>;
    end: z.ZodOptional<z.ZodPreprocess<z.ZodPreprocess<z.ZodISODateTime, unknown>, unknown>>;
    outcomes: z.ZodOptional<z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>>;
    source_urls: z.ZodDefault<z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>>;
    references: z.ZodDefault<z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>>;
    feedback: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
    target_grade: z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
        A: "A";
        Aa: "Aa";
        Aaa: "Aaa";
        B: "B";
        Ba: "Ba";
        Baa: "Baa";
        C: "C";
        Ca: "Ca";
        Caa: "Caa";
    }>, unknown>>;
    max_rounds: z.ZodDefault<z.ZodInt>;
    aggregation: z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
        judge: "judge";
        majority: "majority";
        unanimity: "unanimity";
    }>, unknown>>;
    escalation: z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
        always: "always";
        selective: "selective";
    }>, unknown>>;
    models: z.ZodDefault<z.ZodObject<{
        drafter: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
        reviewers: z.ZodOptional<z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>>;
        judge: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
    }, z.core.$strip>>;
    polypump: z.ZodPrefault<z.ZodObject<{
        currency: z.ZodDefault<z.ZodPreprocess<z.ZodString, unknown>>;
        token_address: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
    }, z.core.$strip>>;
    afp: z.ZodOptional<z.ZodObject<{
        builder: z.ZodPreprocess<z.ZodString, unknown>;
        symbol: z.ZodPreprocess<z.ZodString, unknown>;
        network: z.ZodPreprocess<z.ZodEnum<{
            bakerloo: "bakerloo";
            mainnet: "mainnet";
        }>, unknown>;
    }, z.core.$strip>>;
}, z.core.$strip>;

export declare type DraftRun = z.infer<typeof runSchema>;

export declare type ErrorBody = z.infer<typeof errorBodySchema>;

declare const errorBodySchema: z.ZodObject<{
    code: z.ZodString;
    message: z.ZodString;
    details: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>;

declare const FAMILIES: {
    norm: Family;
    expon: Family;
    cauchy: Family;
    laplace: Family;
    rayleigh: Family;
    t: Family;
    chi: Family;
    chi2: Family;
    lognorm: Family;
    gamma: Family;
    weibull_min: Family;
    weibull_max: Family;
    pareto: Family;
    beta: Family;
    f: Family;
};

declare interface Family {
    shapes: readonly Shape[];
    curves(...shapes: number[]): Curves;
}

declare type FamilyName = keyof typeof FAMILIES;

declare type Fields = z.output<typeof fields>;

declare const fields: z.ZodObject<{
    prompt: z.ZodPreprocess<z.ZodString, unknown>;
    answer_type: z.ZodPreprocess<z.ZodEnum<{
        number: "number";
        string: "string";
    }>, unknown>;
    expected_results: z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodNumber]>>;
    comparison_operator: z.ZodOptional<z.ZodPreprocess<z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
        "!=": "!=";
        "<": "<";
        "<=": "<=";
        "==": "==";
        ">": ">";
        ">=": ">=";
    }>, unknown>>, unknown>>;
    source_urls: z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>;
    min_agreement: z.ZodInt;
    resolution_start: z.ZodPreprocess<z.ZodISODateTime, unknown>;
    resolution_end: z.ZodPreprocess<z.ZodISODateTime, unknown>;
}, z.core.$strip>;

export declare type Finding = z.infer<typeof findingSchema>;

declare const findingSchema: z.ZodObject<{
    code: z.ZodString;
    severity: z.ZodEnum<{
        blocker: "blocker";
        major: "major";
        minor: "minor";
    }>;
    message: z.ZodString;
    quote: z.ZodOptional<z.ZodString>;
    fix: z.ZodString;
}, z.core.$strip>;

export declare interface ForecastDetails {
    time?: number;
    end?: number;
    weight?: number;
    marketPrice?: number;
    imputed?: boolean;
    outsideCrowd?: boolean;
}

declare interface Forecaster {
    name: string;
    benchmark?: boolean;
    releaseTime?: number;
}

export declare interface ForecastRow {
    forecaster: string;
    question: string;
    probability: number;
    outcome?: number | boolean | null;
    time?: number | string | null;
    category?: string | null;
    market_price?: number | null;
}

export declare interface Forecasts {
    set: ForecastSet;
    warnings: string[];
}

export declare interface ForecastSet {
    readonly forecasters: readonly Forecaster[];
    readonly questions: readonly Question[];
    readonly size: number;
    readonly firstRow: Int32Array;
    readonly firstValue: Int32Array;
    readonly values: Float64Array;
    readonly forecaster: Int32Array;
    readonly time?: Float64Array;
    readonly end?: Float64Array;
    readonly weight?: Float64Array;
    readonly marketPrice?: Float64Array;
    readonly imputed?: Uint8Array;
    readonly outsideCrowd?: Uint8Array;
}

export declare class ForecastSetBuilder {
    #private;
    forecaster(name: string, traits?: Omit<Forecaster, "name">): number;
    question(name: string, input?: QuestionInput): number;
    add(forecaster: number, question: number, value: ForecastValue, details?: ForecastDetails): void;
    build(): ForecastSet;
}

export declare function forecastSetOf(rows: Iterable<ForecastRow>): ForecastSet;

declare type ForecastValue = number | ArrayLike<number | null>;

export declare type Grade = (typeof GRADES)[number];

export declare const GRADES: readonly ["Aaa", "Aa", "A", "Baa", "Ba", "B", "Caa", "Ca", "C"];

export declare function gridCrpsOf(density: Density, observed: number, [from, to]: readonly [number, number], points?: number): number;

export declare function gridTotalOf(densitiesByStep: Readonly<Record<number, readonly Density[]>>, prices: readonly (readonly [seconds: number, price: number])[], end: number, baseHalfWidth: number): number;

export declare function groundTruthOf(records: readonly PriceRecord[]): {
    entry_price: number;
    resolved_price: number;
    profit: number;
    direction_up: boolean;
} | null;

declare type Idea = z.infer<typeof ideaSchema>;

declare const ideaRequestSchema: z.ZodObject<{
    topic: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
    url: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
    count: z.ZodDefault<z.ZodInt>;
    model: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
}, z.core.$strip>;

declare const ideaSchema: z.ZodObject<{
    idea: z.ZodPreprocess<z.ZodString, unknown>;
    outcomes: z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>;
    end: z.ZodISODate;
    why: z.ZodPreprocess<z.ZodString, unknown>;
}, z.core.$strip>;

export declare const identify: (definition: DefinitionInput) => Promise<identity.MarketIdentity>;

declare function identify_2(definition: Definition): Promise<MarketIdentity>;

declare namespace identity {
    export {
        identify_2 as identify,
        MarketIdentity
    }
}

export declare type ImportedMarket = z.infer<typeof importedMarketSchema>;

declare const importedMarketSchema: z.ZodObject<{
    platform: z.ZodString;
    external_id: z.ZodString;
    parent_id: z.ZodOptional<z.ZodString>;
    listing: z.ZodType<Listing, unknown, z.core.$ZodTypeInternals<Listing, unknown>>;
    review: z.ZodObject<{
        findings: z.ZodArray<z.ZodObject<{
            code: z.ZodString;
            severity: z.ZodEnum<{
                blocker: "blocker";
                major: "major";
                minor: "minor";
            }>;
            message: z.ZodString;
            quote: z.ZodOptional<z.ZodString>;
            fix: z.ZodString;
        }, z.core.$strip>>;
        rubric: z.ZodArray<z.ZodObject<{
            id: z.ZodEnum<{
                atomic_claims: "atomic_claims";
                edge_cases_covered: "edge_cases_covered";
                manipulation_resistant: "manipulation_resistant";
                mece: "mece";
                objective_source: "objective_source";
                timing_unambiguous: "timing_unambiguous";
            }>;
            verdict: z.ZodEnum<{
                no: "no";
                unsure: "unsure";
                yes: "yes";
            }>;
        }, z.core.$strip>>;
        dispute_risk: z.ZodObject<{
            score: z.ZodNumber;
            level: z.ZodEnum<{
                high: "high";
                low: "low";
                medium: "medium";
            }>;
            drivers: z.ZodArray<z.ZodString>;
        }, z.core.$strip>;
    }, z.core.$strip>;
    prices: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    status: z.ZodEnum<{
        closed: "closed";
        open: "open";
        resolved: "resolved";
        split: "split";
        void: "void";
    }>;
    outcome: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>;
    payouts: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    market_data: z.ZodOptional<z.ZodObject<{
        midpoint: z.ZodNullable<z.ZodNumber>;
        spread: z.ZodNullable<z.ZodNumber>;
        history: z.ZodArray<z.ZodObject<{
            time: z.ZodISODateTime;
            price: z.ZodNumber;
        }, z.core.$strip>>;
    }, z.core.$strip>>;
    definition: z.ZodNullable<z.ZodObject<{
        prompt: z.ZodPreprocess<z.ZodString, unknown>;
        answer_type: z.ZodPreprocess<z.ZodEnum<{
            number: "number";
            string: "string";
        }>, unknown>;
        expected_results: z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodNumber]>>;
        comparison_operator: z.ZodOptional<z.ZodPreprocess<z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
            "!=": "!=";
            "<": "<";
            "<=": "<=";
            "==": "==";
            ">": ">";
            ">=": ">=";
        }>, unknown>>, unknown>>;
        source_urls: z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>;
        min_agreement: z.ZodInt;
        resolution_start: z.ZodPreprocess<z.ZodISODateTime, unknown>;
        resolution_end: z.ZodPreprocess<z.ZodISODateTime, unknown>;
    }, z.core.$strip>>;
    notes: z.ZodArray<z.ZodString>;
}, z.core.$strip>;

export declare function importPayload(payload: unknown, options?: {
    platform?: string;
}): ImportedMarket[];

export declare type ImportRequest = ({
    url: string;
} | {
    payload: unknown;
    platform?: string;
}) & {
    market_data?: boolean;
};

export declare type Improvement = z.infer<typeof improvementSchema>;

declare const improvementSchema: z.ZodObject<{
    criterion: z.ZodString;
    action: z.ZodString;
    points: z.ZodNumber;
}, z.core.$strip>;

export declare interface InputFile {
    name?: string;
    content: Uint8Array | string;
}

declare interface ItemDensity {
    losses: number[];
    categories: number[];
    anchors: number[];
    log_likelihood: number;
    log_prior: number;
}

declare interface ItemParameters {
    abilities: Readonly<Record<string, number>>;
    discriminations: Readonly<Record<string, number>>;
    difficulties: Readonly<Record<string, number>>;
    offsets: readonly number[];
}

export declare function itemResponseDensity(set: ForecastSet, parameters: ItemParameters, options?: z.input<typeof anchorOptions>): ItemDensity;

declare type Kind = (typeof KINDS)[number];

declare const KINDS: readonly ["market", "dataset"];

export declare interface LeaderboardEntry {
    rank: number;
    forecaster: string;
    score: number;
    count: number;
    interval?: [number, number];
}

declare interface Leaf {
    type: "builtin" | "scipy";
    name: FamilyName;
    params: {
        loc: number;
        scale: number;
    } & Partial<Record<Shape, number>>;
}

declare const LISTED: readonly [Method<"brier", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    repeats: z.ZodDefault<z.ZodEnum<{
        all: "all";
        latest: "latest";
    }>>;
    weighting: z.ZodDefault<z.ZodEnum<{
        average: "average";
        multiply: "multiply";
    }>>;
    discriminations: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    scale: z.ZodDefault<z.ZodEnum<{
        mean: "mean";
        sum: "sum";
    }>>;
}, z.core.$strict>, {
    method: string;
    direction: Direction;
    leaderboard: never[];
    unranked: never[];
    warnings: string[];
}>, Method<"log", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    repeats: z.ZodDefault<z.ZodEnum<{
        all: "all";
        latest: "latest";
    }>>;
    weighting: z.ZodDefault<z.ZodEnum<{
        average: "average";
        multiply: "multiply";
    }>>;
    discriminations: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    clip: z.ZodDefault<z.ZodNumber>;
}, z.core.$strict>, {
    method: string;
    direction: Direction;
    leaderboard: never[];
    unranked: never[];
    warnings: string[];
}>, Method<"spherical", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    repeats: z.ZodDefault<z.ZodEnum<{
        all: "all";
        latest: "latest";
    }>>;
    weighting: z.ZodDefault<z.ZodEnum<{
        average: "average";
        multiply: "multiply";
    }>>;
    discriminations: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
}, z.core.$strict>, {
    method: string;
    direction: Direction;
    leaderboard: never[];
    unranked: never[];
    warnings: string[];
}>, Method<"quadratic", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    repeats: z.ZodDefault<z.ZodEnum<{
        all: "all";
        latest: "latest";
    }>>;
    weighting: z.ZodDefault<z.ZodEnum<{
        average: "average";
        multiply: "multiply";
    }>>;
    discriminations: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    scale: z.ZodDefault<z.ZodEnum<{
        mean: "mean";
        sum: "sum";
    }>>;
}, z.core.$strict>, {
    method: string;
    direction: Direction;
    leaderboard: never[];
    unranked: never[];
    warnings: string[];
}>, Method<"practical", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    repeats: z.ZodDefault<z.ZodEnum<{
        all: "all";
        latest: "latest";
    }>>;
    weighting: z.ZodDefault<z.ZodEnum<{
        average: "average";
        multiply: "multiply";
    }>>;
    discriminations: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    max_score: z.ZodDefault<z.ZodNumber>;
    max_probability: z.ZodDefault<z.ZodNumber>;
}, z.core.$strict>, {
    method: string;
    direction: Direction;
    leaderboard: never[];
    unranked: never[];
    warnings: string[];
}>, Method<"ordered_brier", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    repeats: z.ZodDefault<z.ZodEnum<{
        all: "all";
        latest: "latest";
    }>>;
    weighting: z.ZodDefault<z.ZodEnum<{
        average: "average";
        multiply: "multiply";
    }>>;
    discriminations: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>;
    scale: z.ZodDefault<z.ZodEnum<{
        mean: "mean";
        sum: "sum";
    }>>;
}, z.core.$strict>, {
    method: string;
    direction: Direction;
    leaderboard: never[];
    unranked: never[];
    warnings: string[];
}>, Method<"relative_brier", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    scale: z.ZodDefault<z.ZodEnum<{
        mean: "mean";
        sum: "sum";
    }>>;
}, z.core.$strict>, Scores<never, {
    questions: {
        question: string;
        median: number;
    }[];
}>>, Method<"time_averaged_brier", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    scale: z.ZodDefault<z.ZodEnum<{
        mean: "mean";
        sum: "sum";
    }>>;
}, z.core.$strict>, {
    method: string;
    direction: Direction;
    leaderboard: (LeaderboardEntry & {
        participation: number;
    })[];
    unranked: ({
        forecaster: string;
        count: number;
    } & {
        participation: number;
    })[];
    warnings: string[];
}>, Method<"rolling_brier", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    window_hours: z.ZodDefault<z.ZodNullable<z.ZodNumber>>;
    now: z.ZodOptional<z.ZodNumber>;
    clip: z.ZodDefault<z.ZodNumber>;
}, z.core.$strict>, Scores<{
    imputed: number;
}, {
    question_count: number;
}>>, Method<"baseline", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    clip: z.ZodDefault<z.ZodNumber>;
    minimum_prize_share: z.ZodDefault<z.ZodNumber>;
    aggregates: z.ZodDefault<z.ZodBoolean>;
    board: z.ZodDefault<z.ZodEnum<{
        global: "global";
        tournament: "tournament";
    }>>;
}, z.core.$strict>, Scores<{
    coverage: number;
    take: number | null;
    prize_share: number;
}, {
    aggregates: {
        aggregate: "recency_weighted" | "unweighted";
        score: number;
        coverage: number;
    }[] | undefined;
}>>, Method<"peer", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    clip: z.ZodDefault<z.ZodNumber>;
    minimum_prize_share: z.ZodDefault<z.ZodNumber>;
    aggregates: z.ZodDefault<z.ZodBoolean>;
    board: z.ZodDefault<z.ZodEnum<{
        global: "global";
        global_legacy: "global_legacy";
        tournament: "tournament";
    }>>;
}, z.core.$strict>, Scores<{
    coverage: number;
    take: number | null;
    prize_share: number;
}, {
    aggregates: {
        aggregate: "recency_weighted" | "unweighted";
        score: number;
        coverage: number;
    }[] | undefined;
}>>, Method<"spot_baseline", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    clip: z.ZodDefault<z.ZodNumber>;
    minimum_prize_share: z.ZodDefault<z.ZodNumber>;
    aggregates: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>, Scores<{
    coverage: number;
    take: number | null;
    prize_share: number;
}, {
    aggregates: {
        aggregate: "recency_weighted" | "unweighted";
        score: number;
        coverage: number;
    }[] | undefined;
}>>, Method<"spot_peer", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    clip: z.ZodDefault<z.ZodNumber>;
    minimum_prize_share: z.ZodDefault<z.ZodNumber>;
    aggregates: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>, Scores<{
    coverage: number;
    take: number | null;
    prize_share: number;
}, {
    aggregates: {
        aggregate: "recency_weighted" | "unweighted";
        score: number;
        coverage: number;
    }[] | undefined;
}>>, Method<"relative_legacy", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    clip: z.ZodDefault<z.ZodNumber>;
    minimum_prize_share: z.ZodDefault<z.ZodNumber>;
    aggregates: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>, Scores<{
    coverage: number;
    take: number | null;
    prize_share: number;
}, {
    aggregates: {
        aggregate: "recency_weighted" | "unweighted";
        score: number;
        coverage: number;
    }[] | undefined;
}>>, Method<"womac", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    target: z.ZodOptional<z.ZodEnum<{
        binary: "binary";
        continuous: "continuous";
    }>>;
    min_responses_per_task: z.ZodDefault<z.ZodInt>;
    min_responses_per_expert: z.ZodDefault<z.ZodInt>;
    jackknife_row: z.ZodDefault<z.ZodBoolean>;
    jackknife_col: z.ZodDefault<z.ZodBoolean>;
    drop_row_missing: z.ZodDefault<z.ZodBoolean>;
    screen_missing: z.ZodDefault<z.ZodEnum<{
        column_mean: "column_mean";
        ignore: "ignore";
        outcome_mean: "outcome_mean";
    }>>;
    score_missing: z.ZodDefault<z.ZodEnum<{
        column_mean: "column_mean";
        outcome_mean: "outcome_mean";
    }>>;
    screening: z.ZodDefault<z.ZodEnum<{
        auto: "auto";
        none: "none";
        percentile: "percentile";
        threshold: "threshold";
    }>>;
    cutoff: z.ZodDefault<z.ZodNumber>;
    sweep: z.ZodDefault<z.ZodTuple<[z.ZodNumber, z.ZodNumber, z.ZodNumber], null>>;
    logit: z.ZodOptional<z.ZodBoolean>;
    score_as_probs: z.ZodOptional<z.ZodBoolean>;
    fit: z.ZodDefault<z.ZodEnum<{
        uniform: "uniform";
        weighted: "weighted";
    }>>;
    prediction_features: z.ZodDefault<z.ZodEnum<{
        aggregate: "aggregate";
        separate: "separate";
    }>>;
    missingness_features: z.ZodDefault<z.ZodNullable<z.ZodEnum<{
        aggregate: "aggregate";
        separate: "separate";
    }>>>;
    l2: z.ZodDefault<z.ZodNumber>;
    show_reference: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>, Scores<{
    outcome_score: number;
    outcome_rank: number;
}, {
    cutoff: number | null;
    reference: {
        questions: string[];
        forecasters: string[];
        values: number[][];
    } | undefined;
}>>, Method<"bradley_terry", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    iterations: z.ZodDefault<z.ZodInt>;
    threshold: z.ZodDefault<z.ZodNumber>;
}, z.core.$strict>, Scores<unknown, {
    iterations: number;
    converged: boolean;
}>>, Method<"irt", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bins: z.ZodDefault<z.ZodInt>;
    empirical_quantiles: z.ZodDefault<z.ZodBoolean>;
    fit: z.ZodDefault<z.ZodEnum<{
        mcmc: "mcmc";
        variational: "variational";
    }>>;
    steps: z.ZodDefault<z.ZodInt>;
    learning_rate: z.ZodDefault<z.ZodNumber>;
    warmup: z.ZodDefault<z.ZodInt>;
    draws: z.ZodDefault<z.ZodInt>;
    max_depth: z.ZodDefault<z.ZodInt>;
    seed: z.ZodDefault<z.ZodInt32>;
}, z.core.$strict>, Scores<{
    standard_deviation: number;
}, {
    anchors: number[];
    offsets: number[];
    questions: {
        question: string;
        discrimination: number;
        difficulty: number;
    }[];
}>>, Method<"average_return", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    mode: z.ZodDefault<z.ZodEnum<{
        per_market: "per_market";
        pooled: "pooled";
    }>>;
    budget: z.ZodDefault<z.ZodNumber>;
    risk_aversion: z.ZodDefault<z.ZodNumber>;
    approximate: z.ZodDefault<z.ZodBoolean>;
    uniform_on_tie: z.ZodDefault<z.ZodBoolean>;
    sharpe: z.ZodDefault<z.ZodNullable<z.ZodEnum<{
        marginal: "marginal";
        relative: "relative";
    }>>>;
}, z.core.$strict>, {
    method: string;
    direction: Direction;
    leaderboard: LeaderboardEntry[];
    unranked: {
        forecaster: string;
        count: number;
    }[];
    warnings: string[];
}>, Method<"difficulty_adjusted_brier", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bootstrap: z.ZodDefault<z.ZodInt>;
    level: z.ZodDefault<z.ZodNumber>;
    symmetric: z.ZodDefault<z.ZodBoolean>;
    seed: z.ZodDefault<z.ZodInt32>;
    imputation_threshold: z.ZodDefault<z.ZodNumber>;
    require_both_kinds: z.ZodOptional<z.ZodBoolean>;
    max_model_age_days: z.ZodDefault<z.ZodNumber>;
    drop_from_fit: z.ZodDefault<z.ZodArray<z.ZodString>>;
    exclude_tournament_models: z.ZodDefault<z.ZodBoolean>;
    market_weight: z.ZodOptional<z.ZodNumber>;
    min_days_market: z.ZodDefault<z.ZodNullable<z.ZodNumber>>;
    min_days_dataset: z.ZodDefault<z.ZodNullable<z.ZodNumber>>;
    reference_time: z.ZodOptional<z.ZodNumber>;
}, z.core.$strict>, {
    method: string;
    direction: Direction;
    leaderboard: (LeaderboardEntry & {
        market: number | null;
        dataset: number | null;
        n_market: number;
        n_dataset: number;
        release_time?: number | undefined;
    })[];
    unranked: ({
        forecaster: string;
        count: number;
    } & {
        market: number | null;
        dataset: number | null;
        n_market: number;
        n_dataset: number;
        release_time?: number | undefined;
    })[];
    warnings: string[];
}>, Method<"calibration", z.ZodObject<{
    ties: z.ZodDefault<z.ZodEnum<{
        first_seen: "first_seen";
        shared: "shared";
    }>>;
    bins: z.ZodDefault<z.ZodInt>;
    strategy: z.ZodDefault<z.ZodEnum<{
        quantile: "quantile";
        uniform: "uniform";
    }>>;
    weight_event: z.ZodDefault<z.ZodBoolean>;
    show_bins: z.ZodDefault<z.ZodBoolean>;
}, z.core.$strict>, {
    method: string;
    direction: Direction;
    leaderboard: (LeaderboardEntry & ({
        bins: Bin[];
    } | {
        bins?: undefined;
    }))[];
    unranked: ({
        forecaster: string;
        count: number;
    } & ({
        bins: Bin[];
    } | {
        bins?: undefined;
    }))[];
    warnings: string[];
}>];

declare type Listed<Key> = Extract<(typeof LISTED)[number], {
    key: Key;
}>;

export declare interface Listing {
    title: string;
    rules?: string;
    outcomes?: string[];
    source_urls?: string[];
    open_time?: string;
    close_time?: string;
}

export declare const listingSchema: z.ZodType<Listing>;

export declare function logScore(forecast: Probabilities, outcome: number, base?: number): number;

export declare const marketBadge: ({ final_score, watch }: Pick<Rating, "final_score" | "watch">, options?: Partial<BadgeOptions>) => string;

export declare interface MarketIdentity {
    id: string;
    market_hash: string;
}

export declare const meetsGrade: (grade: Grade, minimum: Grade) => boolean;

export declare const mendDefinition: (definition: DefinitionInput) => mending.Mended<Definition>;

declare function mendDefinition_2(definition: Definition): Mended<Definition>;

export declare interface Mended<Market> {
    mended: Market;
    changes: Change[];
    diff: string;
    remaining: Finding[];
}

declare const mendedDefinitionSchema: z.ZodObject<{
    mended: z.ZodObject<{
        prompt: z.ZodPreprocess<z.ZodString, unknown>;
        answer_type: z.ZodPreprocess<z.ZodEnum<{
            number: "number";
            string: "string";
        }>, unknown>;
        expected_results: z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodNumber]>>;
        comparison_operator: z.ZodOptional<z.ZodPreprocess<z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
            "!=": "!=";
            "<": "<";
            "<=": "<=";
            "==": "==";
            ">": ">";
            ">=": ">=";
        }>, unknown>>, unknown>>;
        source_urls: z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>;
        min_agreement: z.ZodInt;
        resolution_start: z.ZodPreprocess<z.ZodISODateTime, unknown>;
        resolution_end: z.ZodPreprocess<z.ZodISODateTime, unknown>;
    }, z.core.$strip>;
    changes: z.ZodArray<z.ZodObject<{
        code: z.ZodString;
        field: z.ZodString;
        before: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>]>>;
        after: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>]>>;
        reason: z.ZodString;
    }, z.core.$strip>>;
    diff: z.ZodString;
    remaining: z.ZodArray<z.ZodObject<{
        code: z.ZodString;
        severity: z.ZodEnum<{
            blocker: "blocker";
            major: "major";
            minor: "minor";
        }>;
        message: z.ZodString;
        quote: z.ZodOptional<z.ZodString>;
        fix: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;

declare const mendedListingSchema: z.ZodObject<{
    mended: z.ZodType<Listing, unknown, z.core.$ZodTypeInternals<Listing, unknown>>;
    changes: z.ZodArray<z.ZodObject<{
        code: z.ZodString;
        field: z.ZodString;
        before: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>]>>;
        after: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>]>>;
        reason: z.ZodString;
    }, z.core.$strip>>;
    diff: z.ZodString;
    remaining: z.ZodArray<z.ZodObject<{
        code: z.ZodString;
        severity: z.ZodEnum<{
            blocker: "blocker";
            major: "major";
            minor: "minor";
        }>;
        message: z.ZodString;
        quote: z.ZodOptional<z.ZodString>;
        fix: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;

declare namespace mending {
    export {
        mendDefinition_2 as mendDefinition,
        Change,
        changeSchema,
        Mended,
        mendedDefinitionSchema,
        mendedListingSchema,
        mendListing_2 as mendListing
    }
}

export declare const mendListing: (listing: Listing) => mending.Mended<Listing>;

declare const mendListing_2: (listing: Listing) => Mended<Listing>;

export declare interface Method<Key extends string = string, Schema extends z.ZodObject = z.ZodObject, Result extends Scores = Scores> {
    key: Key;
    name: string;
    summary: string;
    direction: Direction;
    options: Schema;
    obstacle(set: ForecastSet, options?: unknown): string | undefined;
    cost(set: ForecastSet, options?: unknown): Cost;
    run(set: ForecastSet, options?: unknown): Result;
}

export declare type MethodKey = (typeof LISTED)[number]["key"];

export declare type MethodList = z.infer<typeof methodListSchema>;

declare const methodListSchema: z.ZodObject<{
    methods: z.ZodArray<z.ZodObject<{
        key: z.ZodString;
        name: z.ZodString;
        summary: z.ZodString;
        direction: z.ZodEnum<{
            higher: "higher";
            lower: "lower";
        }>;
        options: z.ZodRecord<z.ZodString, z.ZodUnknown>;
    }, z.core.$strip>>;
}, z.core.$strip>;

export declare const METHODS: readonly Method<MethodKey>[];

declare interface Mixture {
    type: "mixture";
    components: {
        density: Density;
        weight: number;
    }[];
}

declare type Operator = (typeof OPERATORS)[number];

declare const OPERATORS: readonly ["==", "!=", ">", ">=", "<", "<="];

export declare type OptionsOf<Key extends string> = Key extends MethodKey ? z.input<Listed<Key>["options"]> : unknown;

export declare const orderedBrierScore: (forecast: Probabilities, outcome: number, scale?: BrierScale) => number;

export declare type Page<Name extends string, Item> = Record<Name, Item[]> & {
    has_more: boolean;
    next_cursor?: string;
};

export declare interface PageOptions extends CallOptions {
    limit?: number;
    cursor?: string;
}

export declare const parseDefinition: (input: unknown) => Definition;

export declare const parseListing: (input: unknown) => Listing;

declare interface Percentiles {
    percentiles: readonly (readonly [percent: number, value: number])[];
    belowLowerBound?: number | null;
    aboveUpperBound?: number | null;
}

declare interface Placing extends Total {
    take: number | null;
    prize_share: number;
}

declare const practicalOptions: z.ZodObject<{
    max_score: z.ZodDefault<z.ZodNumber>;
    max_probability: z.ZodDefault<z.ZodNumber>;
}, z.core.$strict>;

export declare function practicalScore(forecast: Probabilities, outcome: number, options?: z.input<typeof practicalOptions>): number;

declare type PriceRecord = {
    open: number;
    close: number;
} | {
    price: number;
};

declare type Probabilities = number | readonly number[];

declare type ProbabilityFault = "range" | "sum";

export declare function probabilityFaults(forecast: number | readonly (number | null)[]): ProbabilityFault[];

declare type ProbabilityScale = "fraction" | "percent";

export declare const quadraticScore: (forecast: Probabilities, outcome: number) => number;

declare interface Question extends QuestionFacts {
    name: string;
    type: "binary" | "multiple_choice" | "continuous" | "point";
    width: number;
    options?: readonly string[];
    scale?: Scale;
    resolved: boolean;
    correct: readonly number[];
    outcome: number;
}

declare interface QuestionFacts {
    category?: string;
    source?: string;
    weight?: number;
    marketPrice?: number;
    yesPrices?: readonly number[];
    noPrices?: readonly number[];
    openTime?: number;
    closeTime?: number;
    actualCloseTime?: number;
    spotTime?: number;
    resolveTime?: number;
    dueTime?: number;
}

export declare type QuestionInput = QuestionFacts & ({
    type?: "binary";
    outcome?: number | null;
} | {
    type: "multiple_choice";
    options: readonly string[];
    outcome?: number | readonly number[] | null;
} | {
    type: "continuous";
    scale: Scale;
    outcome?: ScaleOutcome | null;
} | {
    type: "point";
    outcome?: number | null;
});

declare interface QuestionScore extends CoveredScore {
    type: ScoreType;
    forecaster: string;
}

export declare interface QuestionScores {
    bucket: number | null;
    forecasters: QuestionScore[];
    aggregates: QuestionScore[];
}

export declare function questionScores(set: ForecastSet, question: string, options?: z.input<typeof clipOptions>): QuestionScores;

export declare function rankCorrelation(first: Ranking, second: Ranking): {
    spearman: number;
    kendall: number;
};

declare type Ranking = readonly {
    forecaster: string;
    rank: number;
}[];

export declare function rankingsOverTime<Key extends string>(set: ForecastSet, key: Key, { steps, options }?: {
    steps?: number;
    options?: OptionsOf<Key>;
}): Checkpoint<ScoresOf<Key>>[];

export declare type Rating = z.infer<typeof ratingSchema>;

export declare type RatingEntry = z.infer<typeof ratingEntrySchema>;

declare const ratingEntrySchema: z.ZodObject<{
    id: z.ZodString;
    market_hash: z.ZodString;
    rating_version: z.ZodString;
    rated_at: z.ZodISODateTime;
    final_score: z.ZodNumber;
    prompt: z.ZodString;
    rating: z.ZodEnum<{
        A: "A";
        Aa: "Aa";
        Aaa: "Aaa";
        B: "B";
        Ba: "Ba";
        Baa: "Baa";
        C: "C";
        Ca: "Ca";
        Caa: "Caa";
    }>;
}, z.core.$strip>;

declare const ratingSchema: z.ZodObject<{
    id: z.ZodString;
    market_hash: z.ZodString;
    rating_version: z.ZodString;
    rated_at: z.ZodISODateTime;
    final_score: z.ZodNumber;
    rating_band: z.ZodObject<{
        rating: z.ZodEnum<{
            A: "A";
            Aa: "Aa";
            Aaa: "Aaa";
            B: "B";
            Ba: "Ba";
            Baa: "Baa";
            C: "C";
            Ca: "Ca";
            Caa: "Caa";
        }>;
        min_score: z.ZodNumber;
        max_score: z.ZodNumber;
        definition: z.ZodString;
    }, z.core.$strip>;
    criteria: z.ZodArray<z.ZodObject<{
        key: z.ZodString;
        name: z.ZodString;
        criterion_type: z.ZodEnum<{
            gate: "gate";
            score: "score";
        }>;
        evaluation: z.ZodEnum<{
            llm: "llm";
            static: "static";
        }>;
        weight: z.ZodOptional<z.ZodNumber>;
        score: z.ZodOptional<z.ZodNumber>;
        weighted_score: z.ZodOptional<z.ZodNumber>;
        status: z.ZodEnum<{
            fail: "fail";
            not_run: "not_run";
            pass: "pass";
            warning: "warning";
        }>;
        summary: z.ZodString;
        evidence: z.ZodOptional<z.ZodUnion<readonly [z.ZodObject<{
            checks: z.ZodArray<z.ZodObject<{
                code: z.ZodString;
                target: z.ZodOptional<z.ZodString>;
                status: z.ZodEnum<{
                    fail: "fail";
                    not_run: "not_run";
                    pass: "pass";
                    warning: "warning";
                }>;
                detail: z.ZodOptional<z.ZodString>;
            }, z.core.$strip>>;
        }, z.core.$strip>, z.ZodObject<{
            reasoning: z.ZodString;
            score_breakdown: z.ZodOptional<z.ZodArray<z.ZodObject<{
                url: z.ZodString;
                score: z.ZodNumber;
            }, z.core.$strip>>>;
        }, z.core.$strip>]>>;
    }, z.core.$strip>>;
    market_definition: z.ZodObject<{
        prompt: z.ZodPreprocess<z.ZodString, unknown>;
        answer_type: z.ZodPreprocess<z.ZodEnum<{
            number: "number";
            string: "string";
        }>, unknown>;
        expected_results: z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodNumber]>>;
        comparison_operator: z.ZodOptional<z.ZodPreprocess<z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
            "!=": "!=";
            "<": "<";
            "<=": "<=";
            "==": "==";
            ">": ">";
            ">=": ">=";
        }>, unknown>>, unknown>>;
        source_urls: z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>;
        min_agreement: z.ZodInt;
        resolution_start: z.ZodPreprocess<z.ZodISODateTime, unknown>;
        resolution_end: z.ZodPreprocess<z.ZodISODateTime, unknown>;
    }, z.core.$strip>;
    warnings: z.ZodArray<z.ZodObject<{
        code: z.ZodString;
        message: z.ZodString;
    }, z.core.$strip>>;
    findings: z.ZodArray<z.ZodObject<{
        code: z.ZodString;
        severity: z.ZodEnum<{
            blocker: "blocker";
            major: "major";
            minor: "minor";
        }>;
        message: z.ZodString;
        quote: z.ZodOptional<z.ZodString>;
        fix: z.ZodString;
    }, z.core.$strip>>;
    improvements: z.ZodArray<z.ZodObject<{
        criterion: z.ZodString;
        action: z.ZodString;
        points: z.ZodNumber;
    }, z.core.$strip>>;
    watch: z.ZodOptional<z.ZodObject<{
        since: z.ZodISODateTime;
        reason: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;

export declare function readForecasts(files: readonly InputFile[], options?: ReadOptions): Forecasts;

export declare type Reading = z.infer<typeof readingSchema>;

declare const readingSchema: z.ZodObject<{
    url: z.ZodString;
    provider: z.ZodString;
    status: z.ZodEnum<{
        answer: "answer";
        no_answer: "no_answer";
        unusable: "unusable";
    }>;
    value: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>;
    quote: z.ZodNullable<z.ZodString>;
    locator: z.ZodOptional<z.ZodString>;
    reason: z.ZodOptional<z.ZodString>;
    method: z.ZodString;
    fetched_at: z.ZodISODateTime;
    content_sha256: z.ZodNullable<z.ZodString>;
}, z.core.$strip>;

export declare interface ReadOptions extends Scales {
    encoding?: string;
}

declare class Refusal extends Error {
    readonly code: RefusalCode;
    readonly details: string[] | undefined;
    readonly retryAfterSeconds: number | undefined;
    constructor(code: RefusalCode, message: string, extra?: {
        details?: string[];
        retryAfterSeconds?: number;
        cause?: unknown;
    });
    get body(): ErrorBody;
}

declare type RefusalCode = keyof typeof REFUSALS;

declare const REFUSALS: {
    readonly INVALID_REQUEST: 400;
    readonly UNAUTHORIZED: 401;
    readonly FORBIDDEN: 403;
    readonly NOT_FOUND: 404;
    readonly PLATFORM_NOT_FOUND: 404;
    readonly METHOD_NOT_ALLOWED: 405;
    readonly CONFLICT: 409;
    readonly MARKET_REMOVED: 410;
    readonly BODY_TOO_LARGE: 413;
    readonly UNKNOWN_PLATFORM: 422;
    readonly NOT_A_MARKET: 422;
    readonly PLATFORM_TOKEN_MISSING: 424;
    readonly PLATFORM_ACCESS_DENIED: 424;
    readonly MODEL_NOT_CONFIGURED: 424;
    readonly MODEL_UNAVAILABLE: 424;
    readonly RATE_LIMITED: 429;
    readonly PLATFORM_RATE_LIMITED: 429;
    readonly INTERNAL_ERROR: 500;
    readonly PLATFORM_SHAPE_CHANGED: 502;
    readonly PLATFORM_UNAVAILABLE: 502;
    readonly UNAVAILABLE: 503;
};

declare const reportOptions: z.ZodObject<{
    bins: z.ZodDefault<z.ZodInt>;
    min_bin_count: z.ZodDefault<z.ZodInt>;
    min_category_size: z.ZodDefault<z.ZodInt>;
    forecaster: z.ZodOptional<z.ZodString>;
}, z.core.$strict>;

export declare type Resolution = z.infer<typeof resolutionSchema>;

declare const resolutionSchema: z.ZodObject<{
    status: z.ZodEnum<{
        not_scheduled: "not_scheduled";
        resolved: "resolved";
        resolving: "resolving";
        scheduled: "scheduled";
        unresolved: "unresolved";
    }>;
    value: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>;
    results: z.ZodArray<z.ZodObject<{
        expected: z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>;
        holds: z.ZodBoolean;
    }, z.core.$strip>>;
    reason: z.ZodOptional<z.ZodString>;
    readings: z.ZodArray<z.ZodObject<{
        url: z.ZodString;
        provider: z.ZodString;
        status: z.ZodEnum<{
            answer: "answer";
            no_answer: "no_answer";
            unusable: "unusable";
        }>;
        value: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>;
        quote: z.ZodNullable<z.ZodString>;
        locator: z.ZodOptional<z.ZodString>;
        reason: z.ZodOptional<z.ZodString>;
        method: z.ZodString;
        fetched_at: z.ZodISODateTime;
        content_sha256: z.ZodNullable<z.ZodString>;
    }, z.core.$strip>>;
    attempts: z.ZodOptional<z.ZodInt>;
    next_attempt_at: z.ZodOptional<z.ZodISODateTime>;
    deadline: z.ZodOptional<z.ZodISODateTime>;
    closed_at: z.ZodOptional<z.ZodISODateTime>;
}, z.core.$strip>;

export declare type Review = z.infer<typeof reviewSchema>;

export declare const reviewListing: (listing: Listing) => reviews.Review;

declare function reviewListing_2(listing: Listing): Review;

declare namespace reviews {
    export {
        reviewListing_2 as reviewListing,
        reviewSchema,
        Review
    }
}

declare const reviewSchema: z.ZodObject<{
    findings: z.ZodArray<z.ZodObject<{
        code: z.ZodString;
        severity: z.ZodEnum<{
            blocker: "blocker";
            major: "major";
            minor: "minor";
        }>;
        message: z.ZodString;
        quote: z.ZodOptional<z.ZodString>;
        fix: z.ZodString;
    }, z.core.$strip>>;
    rubric: z.ZodArray<z.ZodObject<{
        id: z.ZodEnum<{
            atomic_claims: "atomic_claims";
            edge_cases_covered: "edge_cases_covered";
            manipulation_resistant: "manipulation_resistant";
            mece: "mece";
            objective_source: "objective_source";
            timing_unambiguous: "timing_unambiguous";
        }>;
        verdict: z.ZodEnum<{
            no: "no";
            unsure: "unsure";
            yes: "yes";
        }>;
    }, z.core.$strip>>;
    dispute_risk: z.ZodObject<{
        score: z.ZodNumber;
        level: z.ZodEnum<{
            high: "high";
            low: "low";
            medium: "medium";
        }>;
        drivers: z.ZodArray<z.ZodString>;
    }, z.core.$strip>;
}, z.core.$strip>;

declare const RUBRIC: {
    readonly mece: "Every plausible result fits one outcome, and only one.";
    readonly objective_source: "A named public source decides, in terms that leave no room for opinion.";
    readonly timing_unambiguous: "Every reader would put the deadline and the measurement at the same time.";
    readonly manipulation_resistant: "Nobody with a stake can cheaply steer the result or its judge.";
    readonly atomic_claims: "The title asks one thing, and the rules test that same thing.";
    readonly edge_cases_covered: "A tie, a cancellation, a lost source and a revision each lead to an outcome.";
};

declare type RubricId = keyof typeof RUBRIC;

export declare interface RuleDescription {
    code: string;
    rubric: RubricId;
    summary: string;
}

export declare const RULES: readonly RuleDescription[];

declare const runSchema: z.ZodObject<{
    id: z.ZodString;
    status: z.ZodEnum<{
        blocked: "blocked";
        failed: "failed";
        finalised: "finalised";
        mended: "mended";
        queued: "queued";
        running: "running";
    }>;
    reason: z.ZodOptional<z.ZodString>;
    created_at: z.ZodISODateTime;
    request: z.ZodObject<{
        idea: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
        definition: z.ZodOptional<z.ZodPipe<z.ZodPreprocess<z.ZodObject<{
            prompt: z.ZodPreprocess<z.ZodString, unknown>;
            answer_type: z.ZodPreprocess<z.ZodEnum<{
                number: "number";
                string: "string";
            }>, unknown>;
            expected_results: z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodNumber]>>;
            comparison_operator: z.ZodOptional<z.ZodPreprocess<z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
                "!=": "!=";
                "<": "<";
                "<=": "<=";
                "==": "==";
                ">": ">";
                ">=": ">=";
            }>, unknown>>, unknown>>;
            source_urls: z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>;
            min_agreement: z.ZodInt;
            resolution_start: z.ZodPreprocess<z.ZodISODateTime, unknown>;
            resolution_end: z.ZodPreprocess<z.ZodISODateTime, unknown>;
        }, z.core.$strip>, unknown>, z.ZodTransform<Definition, {
            prompt: string;
            answer_type: "number" | "string";
            expected_results: (string | number)[];
            comparison_operator?: "!=" | "<" | "<=" | "==" | ">" | ">=" | undefined;
            source_urls: string[];
            min_agreement: number;
            resolution_start: string;
            resolution_end: string;
        }>>>;
        listing: z.ZodOptional<z.ZodType<Listing, unknown, z.core.$ZodTypeInternals<Listing, unknown>>>;
        start: z.ZodOptional<z.ZodPreprocess<z.ZodPreprocess<z.ZodISODateTime, unknown>, unknown>>;
        end: z.ZodOptional<z.ZodPreprocess<z.ZodPreprocess<z.ZodISODateTime, unknown>, unknown>>;
        outcomes: z.ZodOptional<z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>>;
        source_urls: z.ZodDefault<z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>>;
        references: z.ZodDefault<z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>>;
        feedback: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
        target_grade: z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
            A: "A";
            Aa: "Aa";
            Aaa: "Aaa";
            B: "B";
            Ba: "Ba";
            Baa: "Baa";
            C: "C";
            Ca: "Ca";
            Caa: "Caa";
        }>, unknown>>;
        max_rounds: z.ZodDefault<z.ZodInt>;
        aggregation: z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
            judge: "judge";
            majority: "majority";
            unanimity: "unanimity";
        }>, unknown>>;
        escalation: z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
            always: "always";
            selective: "selective";
        }>, unknown>>;
        models: z.ZodDefault<z.ZodObject<{
            drafter: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
            reviewers: z.ZodOptional<z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>>;
            judge: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
        }, z.core.$strip>>;
        polypump: z.ZodPrefault<z.ZodObject<{
            currency: z.ZodDefault<z.ZodPreprocess<z.ZodString, unknown>>;
            token_address: z.ZodOptional<z.ZodPreprocess<z.ZodString, unknown>>;
        }, z.core.$strip>>;
        afp: z.ZodOptional<z.ZodObject<{
            builder: z.ZodPreprocess<z.ZodString, unknown>;
            symbol: z.ZodPreprocess<z.ZodString, unknown>;
            network: z.ZodPreprocess<z.ZodEnum<{
                bakerloo: "bakerloo";
                mainnet: "mainnet";
            }>, unknown>;
        }, z.core.$strip>>;
    }, z.core.$strip>;
    references: z.ZodOptional<z.ZodArray<z.ZodObject<{
        url: z.ZodString;
        excerpt: z.ZodOptional<z.ZodString>;
        error: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>>;
    feedback: z.ZodArray<z.ZodObject<{
        after_round: z.ZodInt;
        text: z.ZodString;
    }, z.core.$strip>>;
    stages: z.ZodArray<z.ZodObject<{
        round: z.ZodInt;
        name: z.ZodString;
        status: z.ZodEnum<{
            done: "done";
            failed: "failed";
            retrying: "retrying";
        }>;
        model: z.ZodOptional<z.ZodString>;
        error: z.ZodOptional<z.ZodString>;
        usage: z.ZodObject<{
            calls: z.ZodInt;
            input_tokens: z.ZodInt;
            output_tokens: z.ZodInt;
        }, z.core.$strip>;
        finished_at: z.ZodISODateTime;
    }, z.core.$strip>>;
    rounds: z.ZodArray<z.ZodObject<{
        draft: z.ZodObject<{
            title: z.ZodPreprocess<z.ZodString, unknown>;
            summary: z.ZodPreprocess<z.ZodString, unknown>;
            prompt: z.ZodPreprocess<z.ZodString, unknown>;
            outcomes: z.ZodArray<z.ZodObject<{
                name: z.ZodPreprocess<z.ZodString, unknown>;
                wins_if: z.ZodPreprocess<z.ZodString, unknown>;
                checked_by: z.ZodPreprocess<z.ZodString, unknown>;
            }, z.core.$strip>>;
            rules: z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>;
            edge_cases: z.ZodArray<z.ZodObject<{
                condition: z.ZodPreprocess<z.ZodString, unknown>;
                outcome: z.ZodPreprocess<z.ZodString, unknown>;
            }, z.core.$strip>>;
            source_urls: z.ZodArray<z.ZodString>;
            start: z.ZodPreprocess<z.ZodISODateTime, unknown>;
            end: z.ZodPreprocess<z.ZodISODateTime, unknown>;
            resolution_start: z.ZodPreprocess<z.ZodISODateTime, unknown>;
            resolution_end: z.ZodPreprocess<z.ZodISODateTime, unknown>;
        }, z.core.$strip>;
        claims: z.ZodOptional<z.ZodNullable<z.ZodArray<z.ZodObject<{
            id: z.ZodString;
            category: z.ZodEnum<{
                edge_case: "edge_case";
                other: "other";
                outcome_criterion: "outcome_criterion";
                outcome_win: "outcome_win";
                question: "question";
                source: "source";
                threshold: "threshold";
                timestamp: "timestamp";
            }>;
            text: z.ZodString;
        }, z.core.$strip>>>>;
        entailments: z.ZodOptional<z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodEnum<{
            contradicted: "contradicted";
            entailed: "entailed";
            not_applicable: "not_applicable";
            not_covered: "not_covered";
        }>>>>;
        assessment: z.ZodOptional<z.ZodObject<{
            final_score: z.ZodNumber;
            findings: z.ZodArray<z.ZodObject<{
                code: z.ZodString;
                severity: z.ZodEnum<{
                    blocker: "blocker";
                    major: "major";
                    minor: "minor";
                }>;
                message: z.ZodString;
                quote: z.ZodOptional<z.ZodString>;
                fix: z.ZodString;
            }, z.core.$strip>>;
            improvements: z.ZodArray<z.ZodObject<{
                criterion: z.ZodString;
                action: z.ZodString;
                points: z.ZodNumber;
            }, z.core.$strip>>;
            faults: z.ZodArray<z.ZodString>;
            readable: z.ZodArray<z.ZodString>;
            grade: z.ZodEnum<{
                A: "A";
                Aa: "Aa";
                Aaa: "Aaa";
                B: "B";
                Ba: "Ba";
                Baa: "Baa";
                C: "C";
                Ca: "Ca";
                Caa: "Caa";
            }>;
            review: z.ZodObject<{
                findings: z.ZodArray<z.ZodObject<{
                    code: z.ZodString;
                    severity: z.ZodEnum<{
                        blocker: "blocker";
                        major: "major";
                        minor: "minor";
                    }>;
                    message: z.ZodString;
                    quote: z.ZodOptional<z.ZodString>;
                    fix: z.ZodString;
                }, z.core.$strip>>;
                rubric: z.ZodArray<z.ZodObject<{
                    id: z.ZodEnum<{
                        atomic_claims: "atomic_claims";
                        edge_cases_covered: "edge_cases_covered";
                        manipulation_resistant: "manipulation_resistant";
                        mece: "mece";
                        objective_source: "objective_source";
                        timing_unambiguous: "timing_unambiguous";
                    }>;
                    verdict: z.ZodEnum<{
                        no: "no";
                        unsure: "unsure";
                        yes: "yes";
                    }>;
                }, z.core.$strip>>;
                dispute_risk: z.ZodObject<{
                    score: z.ZodNumber;
                    level: z.ZodEnum<{
                        high: "high";
                        low: "low";
                        medium: "medium";
                    }>;
                    drivers: z.ZodArray<z.ZodString>;
                }, z.core.$strip>;
            }, z.core.$strip>;
        }, z.core.$strip>>;
        verifications: z.ZodOptional<z.ZodArray<z.ZodObject<{
            claim_id: z.ZodString;
            verdict: z.ZodEnum<{
                hard_fail: "hard_fail";
                pass: "pass";
                soft_fail: "soft_fail";
            }>;
            entailment: z.ZodEnum<{
                contradicted: "contradicted";
                entailed: "entailed";
                not_applicable: "not_applicable";
                not_covered: "not_covered";
            }>;
            citation_resolves: z.ZodBoolean;
            reason: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
        routing: z.ZodOptional<z.ZodObject<{
            items: z.ZodArray<z.ZodObject<{
                claim_id: z.ZodString;
                severity: z.ZodEnum<{
                    blocking: "blocking";
                    ok: "ok";
                    targeted_review: "targeted_review";
                }>;
                uncertainty: z.ZodNumber;
                reasons: z.ZodArray<z.ZodString>;
            }, z.core.$strip>>;
            overall: z.ZodEnum<{
                blocked: "blocked";
                clean: "clean";
                needs_update: "needs_update";
            }>;
        }, z.core.$strip>>;
        ballots: z.ZodArray<z.ZodNullable<z.ZodObject<{
            prose: z.ZodString;
            votes: z.ZodObject<{
                atomic_claims: z.ZodObject<{
                    rationale: z.ZodString;
                    verdict: z.ZodEnum<{
                        no: "no";
                        unsure: "unsure";
                        yes: "yes";
                    }>;
                }, z.core.$strip>;
                edge_cases_covered: z.ZodObject<{
                    rationale: z.ZodString;
                    verdict: z.ZodEnum<{
                        no: "no";
                        unsure: "unsure";
                        yes: "yes";
                    }>;
                }, z.core.$strip>;
                manipulation_resistant: z.ZodObject<{
                    rationale: z.ZodString;
                    verdict: z.ZodEnum<{
                        no: "no";
                        unsure: "unsure";
                        yes: "yes";
                    }>;
                }, z.core.$strip>;
                mece: z.ZodObject<{
                    rationale: z.ZodString;
                    verdict: z.ZodEnum<{
                        no: "no";
                        unsure: "unsure";
                        yes: "yes";
                    }>;
                }, z.core.$strip>;
                objective_source: z.ZodObject<{
                    rationale: z.ZodString;
                    verdict: z.ZodEnum<{
                        no: "no";
                        unsure: "unsure";
                        yes: "yes";
                    }>;
                }, z.core.$strip>;
                timing_unambiguous: z.ZodObject<{
                    rationale: z.ZodString;
                    verdict: z.ZodEnum<{
                        no: "no";
                        unsure: "unsure";
                        yes: "yes";
                    }>;
                }, z.core.$strip>;
            }, z.core.$strip>;
            criticisms: z.ZodArray<z.ZodObject<{
                claim_id: z.ZodString;
                severity: z.ZodEnum<{
                    blocker: "blocker";
                    major: "major";
                    minor: "minor";
                    nit: "nit";
                }>;
                rationale: z.ZodString;
            }, z.core.$strip>>;
        }, z.core.$strip>>>;
        aggregation: z.ZodOptional<z.ZodNullable<z.ZodObject<{
            protocol: z.ZodEnum<{
                judge: "judge";
                majority: "majority";
                unanimity: "unanimity";
            }>;
            decisions: z.ZodObject<{
                atomic_claims: z.ZodEnum<{
                    escalate: "escalate";
                    fail: "fail";
                    pass: "pass";
                }>;
                edge_cases_covered: z.ZodEnum<{
                    escalate: "escalate";
                    fail: "fail";
                    pass: "pass";
                }>;
                manipulation_resistant: z.ZodEnum<{
                    escalate: "escalate";
                    fail: "fail";
                    pass: "pass";
                }>;
                mece: z.ZodEnum<{
                    escalate: "escalate";
                    fail: "fail";
                    pass: "pass";
                }>;
                objective_source: z.ZodEnum<{
                    escalate: "escalate";
                    fail: "fail";
                    pass: "pass";
                }>;
                timing_unambiguous: z.ZodEnum<{
                    escalate: "escalate";
                    fail: "fail";
                    pass: "pass";
                }>;
            }, z.core.$strip>;
            overall: z.ZodEnum<{
                fail: "fail";
                needs_escalation: "needs_escalation";
                pass: "pass";
            }>;
            rationale: z.ZodOptional<z.ZodString>;
        }, z.core.$strip>>>;
        risk: z.ZodOptional<z.ZodNullable<z.ZodObject<{
            reasoning: z.ZodString;
            level: z.ZodEnum<{
                high: "high";
                low: "low";
                medium: "medium";
            }>;
        }, z.core.$strip>>>;
        blocked_by: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$strip>>;
    best_round: z.ZodOptional<z.ZodInt>;
    reached_target: z.ZodOptional<z.ZodBoolean>;
    title: z.ZodOptional<z.ZodString>;
    exports: z.ZodOptional<z.ZodObject<{
        caliber: z.ZodObject<{
            prompt: z.ZodPreprocess<z.ZodString, unknown>;
            answer_type: z.ZodPreprocess<z.ZodEnum<{
                number: "number";
                string: "string";
            }>, unknown>;
            expected_results: z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodNumber]>>;
            comparison_operator: z.ZodOptional<z.ZodPreprocess<z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
                "!=": "!=";
                "<": "<";
                "<=": "<=";
                "==": "==";
                ">": ">";
                ">=": ">=";
            }>, unknown>>, unknown>>;
            source_urls: z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>;
            min_agreement: z.ZodInt;
            resolution_start: z.ZodPreprocess<z.ZodISODateTime, unknown>;
            resolution_end: z.ZodPreprocess<z.ZodISODateTime, unknown>;
        }, z.core.$strip>;
        fortytwo: z.ZodObject<{
            refinedQuestion: z.ZodString;
            outcomes: z.ZodArray<z.ZodObject<{
                name: z.ZodString;
                winCondition: z.ZodString;
                resolutionCriteria: z.ZodString;
            }, z.core.$strip>>;
            marketStartTimeUTC: z.ZodISODateTime;
            marketEndTimeUTC: z.ZodISODateTime;
            shortDescription: z.ZodString;
            fullResolutionRules: z.ZodString;
            edgeCases: z.ZodString;
            resolutionDescriptionMarkdown: z.ZodString;
        }, z.core.$strip>;
        polypump: z.ZodObject<{
            question: z.ZodString;
            tokenAddress: z.ZodNullable<z.ZodString>;
            outcomes: z.ZodArray<z.ZodString>;
            expireAt: z.ZodISODateTime;
            currency: z.ZodString;
        }, z.core.$strip>;
        afp: z.ZodNullable<z.ZodArray<z.ZodObject<{}, z.core.$loose>>>;
    }, z.core.$strip>>;
    mend: z.ZodOptional<z.ZodUnion<readonly [z.ZodObject<{
        mended: z.ZodObject<{
            prompt: z.ZodPreprocess<z.ZodString, unknown>;
            answer_type: z.ZodPreprocess<z.ZodEnum<{
                number: "number";
                string: "string";
            }>, unknown>;
            expected_results: z.ZodArray<z.ZodUnion<readonly [z.ZodPreprocess<z.ZodString, unknown>, z.ZodNumber]>>;
            comparison_operator: z.ZodOptional<z.ZodPreprocess<z.ZodDefault<z.ZodPreprocess<z.ZodEnum<{
                "!=": "!=";
                "<": "<";
                "<=": "<=";
                "==": "==";
                ">": ">";
                ">=": ">=";
            }>, unknown>>, unknown>>;
            source_urls: z.ZodArray<z.ZodPreprocess<z.ZodString, unknown>>;
            min_agreement: z.ZodInt;
            resolution_start: z.ZodPreprocess<z.ZodISODateTime, unknown>;
            resolution_end: z.ZodPreprocess<z.ZodISODateTime, unknown>;
        }, z.core.$strip>;
        changes: z.ZodArray<z.ZodObject<{
            code: z.ZodString;
            field: z.ZodString;
            before: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>]>>;
            after: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>]>>;
            reason: z.ZodString;
        }, z.core.$strip>>;
        diff: z.ZodString;
        remaining: z.ZodArray<z.ZodObject<{
            code: z.ZodString;
            severity: z.ZodEnum<{
                blocker: "blocker";
                major: "major";
                minor: "minor";
            }>;
            message: z.ZodString;
            quote: z.ZodOptional<z.ZodString>;
            fix: z.ZodString;
        }, z.core.$strip>>;
    }, z.core.$strip>, z.ZodObject<{
        mended: z.ZodType<Listing, unknown, z.core.$ZodTypeInternals<Listing, unknown>>;
        changes: z.ZodArray<z.ZodObject<{
            code: z.ZodString;
            field: z.ZodString;
            before: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>]>>;
            after: z.ZodNullable<z.ZodUnion<readonly [z.ZodString, z.ZodNumber, z.ZodArray<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>]>>;
            reason: z.ZodString;
        }, z.core.$strip>>;
        diff: z.ZodString;
        remaining: z.ZodArray<z.ZodObject<{
            code: z.ZodString;
            severity: z.ZodEnum<{
                blocker: "blocker";
                major: "major";
                minor: "minor";
            }>;
            message: z.ZodString;
            quote: z.ZodOptional<z.ZodString>;
            fix: z.ZodString;
        }, z.core.$strip>>;
    }, z.core.$strip>]>>;
    usage: z.ZodObject<{
        calls: z.ZodInt;
        input_tokens: z.ZodInt;
        output_tokens: z.ZodInt;
    }, z.core.$strip>;
}, z.core.$strip>;

declare const sampleSizeOptions: z.ZodObject<{
    max_questions: z.ZodDefault<z.ZodInt>;
    max_days: z.ZodDefault<z.ZodInt>;
}, z.core.$strict>;

export declare interface Scale {
    min: number;
    max: number;
    zeroPoint?: number | null;
    openLower?: boolean;
    openUpper?: boolean;
    steps?: number;
}

export declare type ScaleOutcome = number | "below_lower_bound" | "above_upper_bound";

declare interface Scales {
    scale?: ProbabilityScale;
    price_scale?: ProbabilityScale;
}

declare const SCORE_TYPES: readonly ["baseline", "peer", "spot_baseline", "spot_peer", "relative_legacy"];

export declare const scoreForecasts: <Key extends string>(set: ForecastSet, key: Key, options?: OptionsOf<Key>) => ScoresOf<Key>;

export declare function scoreHistories(set: ForecastSet, options?: z.input<typeof adjustmentOptions>): Record<Kind, ScoreHistory[]>;

export declare interface ScoreHistory {
    forecaster: string;
    benchmark?: boolean;
    daysActive: number;
    days: ArrayLike<number>;
    scores: ArrayLike<number>;
}

declare type ScoreList = readonly {
    forecaster: string;
    score: number;
}[];

export declare type ScoreReply = z.infer<typeof scoreReplySchema>;

declare const scoreReplySchema: z.ZodObject<{
    method: z.ZodString;
    direction: z.ZodEnum<{
        higher: "higher";
        lower: "lower";
    }>;
    leaderboard: z.ZodArray<z.ZodObject<{
        rank: z.ZodInt;
        forecaster: z.ZodString;
        score: z.ZodNumber;
        count: z.ZodInt;
        interval: z.ZodOptional<z.ZodArray<z.ZodNumber>>;
    }, z.core.$loose>>;
    unranked: z.ZodArray<z.ZodObject<{
        forecaster: z.ZodString;
        count: z.ZodInt;
    }, z.core.$loose>>;
    warnings: z.ZodArray<z.ZodString>;
}, z.core.$loose>;

export declare type ScoreRequest = z.input<typeof scoreRequestSchema>;

declare const scoreRequestSchema: z.ZodObject<{
    method: z.ZodOptional<z.ZodString>;
    scale: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
        fraction: "fraction";
        percent: "percent";
    }>, unknown>>;
    price_scale: z.ZodOptional<z.ZodPreprocess<z.ZodEnum<{
        fraction: "fraction";
        percent: "percent";
    }>, unknown>>;
    options: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    rows: z.ZodOptional<z.ZodArray<z.ZodObject<{
        forecaster: z.ZodNonOptional<z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>>;
        question: z.ZodNonOptional<z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>>;
        probability: z.ZodOptional<z.ZodUnion<readonly [z.ZodNumber, z.ZodString]>>;
        outcome: z.ZodOptional<z.ZodNullable<z.ZodUnion<readonly [z.ZodNumber, z.ZodBoolean, z.ZodString]>>>;
        time: z.ZodOptional<z.ZodString>;
        category: z.ZodOptional<z.ZodString>;
        market_price: z.ZodOptional<z.ZodUnion<readonly [z.ZodNumber, z.ZodString]>>;
        probabilities: z.ZodOptional<z.ZodArray<z.ZodNullable<z.ZodNumber>>>;
        cdf: z.ZodOptional<z.ZodArray<z.ZodNumber>>;
    }, z.core.$loose>>>;
    csv: z.ZodOptional<z.ZodString>;
    questions: z.ZodOptional<z.ZodArray<z.ZodObject<{
        id: z.ZodNonOptional<z.ZodOptional<z.ZodUnion<readonly [z.ZodString, z.ZodNumber]>>>;
        type: z.ZodOptional<z.ZodEnum<{
            binary: "binary";
            continuous: "continuous";
            multiple_choice: "multiple_choice";
            point: "point";
        }>>;
        options: z.ZodOptional<z.ZodArray<z.ZodString>>;
        min: z.ZodOptional<z.ZodNumber>;
        max: z.ZodOptional<z.ZodNumber>;
        outcome: z.ZodOptional<z.ZodUnknown>;
        open_time: z.ZodOptional<z.ZodString>;
        close_time: z.ZodOptional<z.ZodString>;
    }, z.core.$loose>>>;
}, z.core.$strip>;

export declare type Scores<Extras = unknown, Details = unknown> = {
    method: string;
    direction: Direction;
    leaderboard: (LeaderboardEntry & Extras)[];
    unranked: ({
        forecaster: string;
        count: number;
    } & Extras)[];
    warnings: string[];
} & Details;

export declare type ScoresOf<Key extends string> = Key extends MethodKey ? ReturnType<Listed<Key>["run"]> : Scores;

declare type ScoreType = (typeof SCORE_TYPES)[number];

declare type ScoringFault = "not_enough_data" | "range_not_covered" | "question_not_estimable" | "missing_market_value";

export declare class ScoringRefusal extends Refusal {
    readonly fault: ScoringFault;
    constructor(fault: ScoringFault, detail: string);
}

export declare type Severity = Finding["severity"];

declare type Shape = (typeof SHAPES)[number];

declare const SHAPES: readonly ["df", "s", "a", "b", "c", "dfn", "dfd"];

export declare const sphericalScore: (forecast: Probabilities, outcome: number) => number;

export declare interface Stability {
    correlation: number | null;
    rank_correlation: number | null;
    median_displacement: number | null;
    top_k_retention: number | null;
}

export declare function stabilityCurve(histories: readonly ScoreHistory[], options?: z.input<typeof curveOptions>): ({
    days: number;
} & Stability)[];

export declare function stabilityOf(full: ScoreList, early: ScoreList, top?: number): Stability;

export declare function standardizeCdf(scale: Scale, cdf: readonly number[]): number[];

export declare interface StateOfTheArt {
    records: {
        forecaster: string;
        release_time: number;
        score: number;
    }[];
    trend: {
        intercept: number;
        slope_per_month: number;
    } | null;
}

export declare function stateOfTheArt(entries: readonly {
    forecaster: string;
    release_time?: number | null;
    score: number | null;
}[]): StateOfTheArt;

declare interface Total extends CoveredScore {
    count: number;
}

export declare function tournamentLeaderboard(questions: readonly {
    name: string;
    weight?: number;
}[], scores: Iterable<CoveredScore & {
    forecaster: string;
    question: string;
}>, options?: z.input<typeof boardOptions>): ({
    rank: number;
    forecaster: string;
} & Placing)[];

export declare type TrackRecord = z.infer<typeof trackRecordSchema>;

declare const trackRecordSchema: z.ZodObject<{
    provider: z.ZodString;
    successful_resolutions: z.ZodInt;
    dissents: z.ZodInt;
    failures: z.ZodInt;
    score: z.ZodNumber;
}, z.core.$strip>;

export { }
