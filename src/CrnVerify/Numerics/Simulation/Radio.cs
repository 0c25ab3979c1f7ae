namespace CrnVerify.Numerics;

/// <summary>The physical parameters. A two-letter name is the mean power received over that kind of link.</summary>
internal sealed class Radio(Parameters parameters)
{
    private readonly double threshold = parameters.Positive("beta");
    private readonly double noise = parameters.Positive("noise");

    public int Users { get; } = parameters.Size("L");

    public double Access { get; } = parameters.Probability("q");

    public double Detection { get; } = parameters.Probability("p_d");

    public double FalseAlarm { get; } = parameters.Probability("p_f");

    public double PD { get; } = parameters.Positive("P_P") * parameters.Positive("g_PD");

    public double PS { get; } = parameters.Positive("P_P") * parameters.Positive("g_PS");

    public double PR { get; } = parameters.Positive("P_P") * parameters.Positive("g_PR");

    public double SD { get; } = parameters.Positive("P_S") * parameters.Positive("g_SD");

    public double SS { get; } = parameters.Positive("P_S") * parameters.Positive("g_SS");

    public double SR { get; } = parameters.Positive("P_S") * parameters.Positive("g_SR");

    public bool Decodes(double signal, double interference) => signal > threshold * (noise + interference);
}
