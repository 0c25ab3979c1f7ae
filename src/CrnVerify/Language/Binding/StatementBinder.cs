using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Binds the statements of one included file, and puts each where it belongs in the model.</summary>
internal sealed class StatementBinder(
    BoundModel model,
    Inclusion inclusion,
    ClauseBinder clauses,
    List<(Inclusion Where, Statement Hypothesis)> hypotheses
)
{
    private readonly NameBinder names = new(model, inclusion.Module);
    private readonly Dictionary<Expr, Expr> sharedGains = new(ReferenceEqualityComparer.Instance);

    private GraphDefinition Graph => inclusion.Module.Graph;

    public void Bind(Statement statement)
    {
        Budget.Spend(1);
        switch (statement)
        {
            case EdgeStatement edge:
                Graph.Edges.Add(Graph.Edges.Count < Limits.Edges ? BindEdge(edge) : throw edge.Span.LimitError("edges", Limits.Edges));
                break;
            case RoleStatement role:
                BindRole(role);
                break;
            case EndChoice choice:
                Graph.Choices.TryAdd(choice.Role, choice.Nodes);
                break;
            case LetStatement let:
                clauses.AddDefinition(let, inclusion.Module, names);
                break;
            case DefaultStatement value:
                clauses.AddDefault(value, inclusion.Module, names);
                break;
            case Assumption assumption:
                var (over, inner) = names.Enter(assumption.Over);
                hypotheses.Add((inclusion, assumption with { Relation = assumption.Relation.Map(inner.Bind), Over = over }));
                break;
            case SimulatorStatement simulator:
                inclusion.Module.Simulator ??= simulator;
                break;
            case not (DomainStatement or UseStatement or Notation) when inclusion.File == model.File:
                model.Contents.Add(BindContent(statement));
                break;
        }
    }

    private Statement BindContent(Statement statement)
    {
        switch (statement)
        {
            case Claim claim:
                var (over, inner) = names.Enter(claim.Over);
                return claim with { Relation = claim.Relation.Map(inner.Bind), Over = over };
            case Witness witness:
                var rival = witness.Rival is null ? null : names.Bind(witness.Rival);
                return witness with { Quantity = names.Bind(witness.Quantity), Rival = rival, With = witness.With.Map(names.Bind) };
            case Figure figure:
                (Expr, Expr)? range = figure.VerticalRange is var (lower, upper) ? (names.Bind(lower), names.Bind(upper)) : null;
                return figure with { Over = figure.Over.Map(names.Bind), With = figure.With.Map(names.Bind), VerticalRange = range };
            case Curve curve:
                return curve with { Value = names.Bind(curve.Value), With = curve.With.Map(names.Bind) };
            default:
                return statement;
        }
    }

    private EdgeStatement BindEdge(EdgeStatement edge)
    {
        var (over, inner) = names.Enter(edge.Over);
        if (!sharedGains.TryGetValue(edge.Gain, out var gain))
        {
            if (sharedGains.Count == SharedGains.MostKept)
            {
                sharedGains.Clear();
            }

            sharedGains[edge.Gain] = gain = inner.Bind(edge.Gain);
        }

        return edge with
        {
            From = inner.Bind(edge.From),
            To = inner.Bind(edge.To),
            Gain = gain,
            Over = over,
        };
    }

    private void BindRole(RoleStatement role)
    {
        var (over, inner) = names.Enter(role.Over);
        var node = inner.Bind(role.Node);
        if (Graph.IsWritten)
        {
            NodeCheck.RequireKnown(Graph, node);
        }

        if (role.Role == NodeRole.Drop)
        {
            Graph.Drops.Add(role with { Node = node, Over = over });
            return;
        }

        var earlier = role.Role == NodeRole.Source ? Graph.Source ??= node : Graph.Sink ??= node;
        if (earlier.ToString() != node.ToString())
        {
            throw node.Span.Error($"the {(role.Role == NodeRole.Source ? "source" : "sink")} is already '{earlier}', at {earlier.Span}");
        }
    }
}
